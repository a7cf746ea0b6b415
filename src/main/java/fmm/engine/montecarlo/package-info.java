/** Internal: simulation under the risk-neutral measure. */
@NullMarked
package fmm.engine.montecarlo;

import org.jspecify.annotations.NullMarked;
