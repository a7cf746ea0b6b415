/** Internal: the tables that the terminal and the HTML page both show. */
@NullMarked
package fmm.report.table;

import org.jspecify.annotations.NullMarked;
