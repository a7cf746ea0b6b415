/** Checks on the absence of arbitrage. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.check.law;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
