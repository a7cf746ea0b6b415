/** The AMFR-W1 time step on a tensor grid. No finance. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.engine.pde.scheme;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
