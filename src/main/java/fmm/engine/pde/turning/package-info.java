/** A Bermudan's grids, whose axes turn from one exercise date to the next. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.engine.pde.turning;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
