/** Internal: the HTML page and its plots. */
@NullMarked
package fmm.report.html;

import org.jspecify.annotations.NullMarked;
