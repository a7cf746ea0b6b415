/** Trades as they are booked, and the one step from a contract's dates to an engine's periods. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.trade;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
