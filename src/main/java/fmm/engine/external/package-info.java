/** Prices that fmm did not compute. */
@NullMarked
package fmm.engine.external;

import org.jspecify.annotations.NullMarked;
