/** Trades from the Open Source Risk Engine's portfolios. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.ore;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
