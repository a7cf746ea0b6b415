/** Internal: the hot loops, in a vector and a scalar version that give the same bits. */
@NullMarked
package fmm.numerics.kernel;

import org.jspecify.annotations.NullMarked;
