/** Internal: exact formulas and implied volatilities. */
@NullMarked
package fmm.engine.analytic;

import org.jspecify.annotations.NullMarked;
