/** The tables that the terminal and the HTML page both show. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.report.table;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
