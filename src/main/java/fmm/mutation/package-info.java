/** Seeds faults into the engines, to see which of them a suite's checks catch. */
@NullMarked
package fmm.mutation;

import org.jspecify.annotations.NullMarked;
