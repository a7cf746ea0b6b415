/** Internal: arithmetic, linear algebra and threads. Knows no finance. */
@NullMarked
package fmm.numerics;

import org.jspecify.annotations.NullMarked;
