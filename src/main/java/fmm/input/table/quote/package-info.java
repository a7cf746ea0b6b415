/** Volatility quotes from matrices, lists and ORE's rows. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.table.quote;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
