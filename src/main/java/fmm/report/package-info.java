/** Internal: results as files and as text. */
@NullMarked
package fmm.report;

import org.jspecify.annotations.NullMarked;
