/** The one grammar of numbers, dates, periods, times and strikes, for YAML, features and CSV alike. */
@NullMarked
package fmm.input.grammar;

import org.jspecify.annotations.NullMarked;
