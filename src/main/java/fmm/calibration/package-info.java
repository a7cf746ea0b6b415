/** Fits the rates' volatilities to quoted ones. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.calibration;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
