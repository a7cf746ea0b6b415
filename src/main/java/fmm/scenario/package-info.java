/** Internal: the immutable description of one validation. */
@NullMarked
package fmm.scenario;

import org.jspecify.annotations.NullMarked;
