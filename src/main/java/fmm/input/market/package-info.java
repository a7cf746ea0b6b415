/** Reads a market. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.market;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
