/** Internal: finite differences with AMFR-W1 time steps. */
@NullMarked
package fmm.engine.pde;

import org.jspecify.annotations.NullMarked;
