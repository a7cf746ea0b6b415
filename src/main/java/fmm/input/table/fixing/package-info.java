/** An index's past rates from a table. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.table.fixing;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
