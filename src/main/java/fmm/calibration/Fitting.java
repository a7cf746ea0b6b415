package fmm.calibration;

import fmm.market.Market;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.product.Bermudan;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Product;
import fmm.product.Swaption;
import fmm.quote.Target;
import fmm.quote.TradeQuotes;
import fmm.trade.Booking;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One calibration to be done, as plain data. Its methods throw a {@link PricingRefusal} that names each quote that is
 * missing, or that no volatility reaches.
 *
 * @param model gives all but the volatility, and the shift if that is fitted
 * @param option the trade that is to have a fit of its own; null for a whole tenor
 * @param booking null on a shared tenor
 */
public record Fitting(
        Calibrator calibrator,
        Model model,
        @Nullable Option option,
        @Nullable Booking booking) {

    private static final double SECONDS_FOR_A_PERIOD = 2e-4;

    /** Empty for an option that owes nothing to volatility. */
    public List<Target> targets() {
        if (option != null) {
            return tradeQuotes().targets(option).stream()
                    .map(this::withTimeValue)
                    .toList();
        }
        TenorTargets targets = new TenorTargets(model.market(), calibrator.quotes());
        return switch (calibrator.method()) {
            case COTERMINAL -> targets.coterminal();
            case CAPLETS -> targets.caplets(calibrator.strike());
            case MATRIX -> targets.matrix();
            case EACH_TRADE -> List.of();
        };
    }

    /** Of one core, for a trade's own fit and one round of its polish. */
    public double expectedSeconds() {
        List<? extends Product> repriced = option instanceof Bermudan bermudan
                ? bermudan.europeans()
                : option instanceof Swaption ? List.of(option) : List.of();
        return SECONDS_FOR_A_PERIOD * model.tenor().periods()
                + (model.dynamics().isHullWhite()
                        ? 0
                        : Repricer.FINE.cost(model, List.copyOf(repriced)).seconds());
    }

    public TradeQuotes tradeQuotes() {
        return new TradeQuotes(calibrator.quotesUnder(model.dynamics()), model.market(), booking);
    }

    private Target withTimeValue(Target target) {
        return target.withTimeValue(
                model.market(),
                calibrator.fitsShift()
                        ? Double.NEGATIVE_INFINITY
                        : model.dynamics().floor(target.product().end()));
    }

    /** By the formulas alone; see {@link Calibration#polished}. */
    public Calibration solve() {
        List<Target> targets = targets();
        if (targets.isEmpty()) {
            return new Calibration(this, model, targets, List.of(), null);
        }
        SkewFit skew = calibrator.fitsShift() ? skew(targets) : null;
        Fitting shifted = skew == null
                ? this
                : new Fitting(
                        calibrator,
                        new Model(
                                model.market(),
                                Dynamics.shiftedLognormal(
                                        Collections.nCopies(model.tenor().periods(), skew.shift())),
                                model.volatility(),
                                model.decayPower(),
                                model.correlation()),
                        option,
                        booking);
        List<Double> none = Collections.nCopies(targets.size(), 1.0);
        return new Calibration(shifted, shifted.byFormula(targets, none), targets, none, skew);
    }

    private SkewFit skew(List<Target> targets) {
        Market market = model.market();
        return SkewFit.of(
                calibrator.quotes(),
                market,
                booking,
                option instanceof CapFloor
                        ? List.of(option)
                        : targets.stream().map(Target::product).toList(),
                targets.stream()
                        .map(Target::product)
                        .mapToDouble(product -> market.breakEven(product.start(), product.end(), product.strike()))
                        .min()
                        .orElseThrow());
    }

    Model stressed(Model fitted) {
        return calibrator.keepsFit() ? fitted : fitted.withVolatilityTimes(calibrator.timesVolatility());
    }

    /** @param corrections by target, what its quote is multiplied by to make up for the formula's error */
    Model byFormula(List<Target> quoted, List<Double> corrections) {
        List<Target> targets = IntStream.range(0, quoted.size())
                .mapToObj(i -> quoted.get(i).times(corrections.get(i)))
                .toList();
        return model.with(
                switch (calibrator.method()) {
                    case MATRIX -> MatrixFit.fit(model, targets);
                    case EACH_TRADE ->
                        option instanceof CapFloor ? Stripping.fit(model, targets) : Bootstrap.fit(model, targets);
                    case COTERMINAL, CAPLETS ->
                        targets.stream().allMatch(this::hasExactFormula)
                                ? Stripping.fit(model, targets)
                                : Cascade.fit(model, targets);
                });
    }

    public boolean hasExactFormula(Target target) {
        Option product = target.product();
        return model.dynamics().isHullWhite() || product instanceof CapFloor || product.end() - product.start() == 1;
    }

    /** Whether the formula may be off by some tenths of a percent on a target. */
    public boolean isDoubtful(Target target) {
        return !hasExactFormula(target)
                && new SwaptionFormula(model, target.product(), new double[0][]).isDoubtful(target);
    }
}
