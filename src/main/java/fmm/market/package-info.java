/** Internal: tenor dates and today's curve. */
@NullMarked
package fmm.market;

import org.jspecify.annotations.NullMarked;
