/** Seeds faults into the engines, to see which of them a suite's checks catch. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.mutation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
