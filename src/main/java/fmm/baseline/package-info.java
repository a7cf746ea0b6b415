/** Compares a run's results with earlier ones, each move against its numerical error. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.baseline;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
