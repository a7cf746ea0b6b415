/** Results as files and as text. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.report;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
