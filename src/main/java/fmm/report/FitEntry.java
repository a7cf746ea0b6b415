package fmm.report;

import fmm.calibration.Calibration;
import fmm.calibration.SkewFit;
import fmm.run.ScenarioResult;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One trade's own calibration in {@code results.json}.
 *
 * @param shift null unless it was fitted
 */
record FitEntry(String product, @Nullable Double shift, List<Quoted> quotes) {
    /** @param fitted the model's volatility over the last period for which the instrument's last rate moves */
    record Quoted(String instrument, double market, String origin, double fitted) {}

    /** Null for none, which leaves the field out. */
    static @Nullable List<FitEntry> of(List<ScenarioResult.Fit> fits) {
        return fits.isEmpty() ? null : fits.stream().map(FitEntry::of).toList();
    }

    private static FitEntry of(ScenarioResult.Fit fit) {
        Calibration calibration = fit.calibration();
        return new FitEntry(
                fit.trade().name(),
                Optional.ofNullable(calibration.skew()).map(SkewFit::shift).orElse(null),
                calibration.targets().stream()
                        .map(target -> new Quoted(
                                target.name(), target.volatility(), target.origin(), calibration.volatilityFor(target)))
                        .toList());
    }
}
