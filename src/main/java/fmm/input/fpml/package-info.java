/** Trades from FpML 5 documents. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.fpml;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
