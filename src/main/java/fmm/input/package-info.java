/** Internal: from a positioned document to a scenario, with the one grammar of numbers, times and strikes. */
@NullMarked
package fmm.input;

import org.jspecify.annotations.NullMarked;
