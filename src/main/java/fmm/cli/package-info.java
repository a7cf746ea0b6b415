/** Internal: the commands. */
@NullMarked
package fmm.cli;

import org.jspecify.annotations.NullMarked;
