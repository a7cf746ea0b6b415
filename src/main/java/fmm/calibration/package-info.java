/** Fits the rates' volatilities to quoted ones. */
@NullMarked
package fmm.calibration;

import org.jspecify.annotations.NullMarked;
