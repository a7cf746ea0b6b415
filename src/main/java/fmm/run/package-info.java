/** Internal: does each pricing job once and collects the verdicts. */
@NullMarked
package fmm.run;

import org.jspecify.annotations.NullMarked;
