/** The one grammar of numbers, dates, periods, times and strikes, for YAML, features and CSV alike. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.grammar;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
