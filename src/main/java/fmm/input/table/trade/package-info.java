/** Lists of trades, and of their outside prices. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.table.trade;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
