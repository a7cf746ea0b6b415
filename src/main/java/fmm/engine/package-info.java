/** What every pricing engine takes and returns. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.engine;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
