package fmm.calibration;

import fmm.engine.QuoteSlope;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.numerics.Figures;
import fmm.quote.QuoteSet;
import fmm.quote.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fitted model.
 *
 * @param fitting with any fitted shift in its model
 * @param fitted before any stress multiplies its volatility
 * @param corrections by target, what the formula's quote was multiplied by for the PDE to give back the market's
 * @param skew null unless the shift was fitted
 */
public record Calibration(
        Fitting fitting,
        Model fitted,
        List<Target> targets,
        List<Double> corrections,
        @Nullable SkewFit skew) {
    /** Of the quotes' scale: small enough for six digits of a slope, and far above the roots' rounding. */
    private static final double BUMP = 1e-3;

    public Model model() {
        return fitting.stressed(fitted);
    }

    /** Fitted again wherever the PDE does not give a quote back. */
    public Calibration polished(Repricer repricer) {
        return Polish.of(this, repricer);
    }

    Calibration with(List<Double> others) {
        return new Calibration(fitting, fitting.byFormula(targets, others), targets, others, skew);
    }

    /** The model's, over the last period for which the target's last rate moves. */
    public double volatilityFor(Target target) {
        int period = target.product().lastFixing();
        return model().volatility()
                .at(target.product().end(), period, fitted.tenor().time(period), fitted.tenor());
    }

    /** By fitting again to quotes on either side, with the shift and the corrections held. */
    public QuoteSlope slope() {
        double scale = fitting.calibrator().quotes().scale();
        double step = BUMP * scale;
        return new QuoteSlope(refitted(step), refitted(-step), step, scale);
    }

    private Volatility refitted(double amount) {
        if (targets.isEmpty()) {
            return model().volatility();
        }
        Fitting moved = new Fitting(
                fitting.calibrator().withQuotesRaisedBy(amount), fitting.model(), fitting.option(), fitting.booking());
        return moved.stressed(moved.byFormula(moved.targets(), corrections)).volatility();
    }

    /** What a reviewer should know of how a whole tenor was fitted. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        QuoteSet quotes = fitting.calibrator().quotes().set();
        notes.add("The volatilities are calibrated to %s in %s."
                .formatted(
                        Figures.count(targets.size(), quotes.convention().normal() ? "normal quote" : "Black quote"),
                        quotes.files()));
        if (fitting.calibrator().method() == Calibrator.Method.MATRIX) {
            notes.add(
                    "Each rate has a volatility for each period, the smoothest that comes near all the quotes. Where no quote reaches, it follows its neighbours.");
        } else if (targets.get(0).product().start() > 0) {
            notes.add("No quote reaches R1, so it takes the volatility of R2.");
        } else {
            notes.add(
                    "Each quoted cap is taken to start today, to look backward and to have the tenor's periods. Rates between two quoted maturities share a volatility.");
        }
        targets.stream()
                .filter(target -> !target.origin().equals(Target.QUOTED))
                .forEach(target ->
                        notes.add("The volatility of " + target.withQuote() + " is " + target.origin() + "."));
        Stream.ofNullable(skew).forEach(fitted -> notes.add(fitted.describe()));
        return notes;
    }
}
