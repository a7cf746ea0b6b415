package fmm.check.value;

import fmm.check.Check;
import fmm.check.Subject;
import fmm.quote.Convention;
import java.util.List;

/** A calibrated model gives back its quotes when an engine prices their products. */
public sealed interface CalibrationCheck extends Check permits QuoteFit, TradeFit {
    String TYPE = "calibration";

    /** Of its quotes. */
    Convention convention();

    @Override
    default String type() {
        return TYPE;
    }

    @Override
    default String of() {
        return "implied volatility";
    }

    @Override
    default List<Subject> looksAt() {
        return List.of();
    }
}
