/** Reads products. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.trade;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
