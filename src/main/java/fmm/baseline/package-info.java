/** Compares a run's results with earlier ones, each move against its numerical error. */
@NullMarked
package fmm.baseline;

import org.jspecify.annotations.NullMarked;
