/** Simulation under the risk-neutral measure. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.engine.montecarlo;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
