/** Finite differences with AMFR-W1 time steps. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.engine.pde;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
