/** Curves from tables of discount factors, zero rates and par rates. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.table.curve;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
