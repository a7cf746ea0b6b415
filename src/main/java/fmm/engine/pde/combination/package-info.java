/** The sparse combination of small grids, whatever their axes. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.engine.pde.combination;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
