/** Blocks of simulated rates: their random numbers, time steps and dynamics. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.engine.montecarlo.path;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
