/** The automatic grid, as a sparse combination on principal axes. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.engine.pde.principal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
