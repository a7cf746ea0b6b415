/** Exact formulas and implied volatilities. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.engine.analytic;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
