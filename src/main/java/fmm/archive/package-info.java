/** The report folder: writes it whole, with a manifest and the inputs, and opens it again. */
@NullMarked
package fmm.archive;

import org.jspecify.annotations.NullMarked;
