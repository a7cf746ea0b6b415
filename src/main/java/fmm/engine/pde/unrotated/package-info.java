/** The automatic grid where a boundary at zero or a quiet period lies oblique to principal axes. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.engine.pde.unrotated;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
