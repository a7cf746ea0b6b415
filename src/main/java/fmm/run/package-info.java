/** Does each pricing job once and collects the verdicts. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.run;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
