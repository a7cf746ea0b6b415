/** The paper's grid, with an axis for each rate. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.engine.pde.published;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
