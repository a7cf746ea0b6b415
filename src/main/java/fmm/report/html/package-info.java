/** The HTML page and its plots. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.report.html;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
