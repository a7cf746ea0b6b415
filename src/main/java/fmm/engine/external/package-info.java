/** Prices that fmm did not compute. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.engine.external;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
