/** Internal: from prices to verdicts. */
@NullMarked
package fmm.check;

import org.jspecify.annotations.NullMarked;
