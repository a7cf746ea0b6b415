/** Has a Spark cluster do the tasks of a run. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.spark;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
