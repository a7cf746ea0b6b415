/** Internal: finds the scenarios in files and folders, and chooses among them by tag. */
@NullMarked
package fmm.suite;

import org.jspecify.annotations.NullMarked;
