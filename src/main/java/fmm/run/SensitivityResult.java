package fmm.run;

import fmm.check.Subject;
import fmm.engine.Price;
import fmm.engine.Sensitivity;

/** One derivative of a subject's price, on its notional. */
public record SensitivityResult(Subject subject, Sensitivity sensitivity, Price value) {}
