package fmm.calibration;

import fmm.engine.PricingRefusal;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.numerics.Figures;
import fmm.numerics.Rows;
import fmm.product.Option;
import fmm.product.Side;
import fmm.quote.Convention;
import fmm.quote.MarketQuotes;
import fmm.quote.QuotedOption;
import fmm.quote.Target;
import fmm.quote.TradeQuotes;
import fmm.trade.Booking;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the one shift at which Black's formula, fitted at the money, comes nearest to the quotes a standard deviation to
 * either side.
 *
 * @param lowMiss what is left in the lower wing, as a mean fraction of its quotes; and likewise in the higher
 */
public record SkewFit(double shift, double lowMiss, double highMiss) {
    /** How far the lowest rate or strike stays above its floor, at least. */
    private static final double LEAST_LEVEL = 0.005;

    /** Beyond this the skew is that of normal dynamics. */
    private static final double LARGEST_SHIFT = 0.5;

    /** Where the smile is not quoted so far out, the distance is halved, as often as this. */
    private static final int HALVINGS = 5;

    private record Wings(Option atTheMoney, double price, Target low, Target high) {}

    /**
     * @param options Europeans and caps
     * @param lowestStrike that the model must reach
     */
    static SkewFit of(
            MarketQuotes quotes, Market market, @Nullable Booking booking, List<Option> options, double lowestStrike) {
        TradeQuotes source = new TradeQuotes(quotes, market, booking);
        List<Wings> wings = options.stream()
                .filter(source::hasSmile)
                .flatMap(option -> wings(source, quotes.convention(), market, option).stream())
                .toList();
        if (wings.isEmpty()) {
            throw new PricingRefusal(
                    "there is no smile on both sides of the money in "
                            + quotes.set().files() + " to fit the shift to",
                    "Add quotes by strike, or give 'shift' a value.");
        }
        Tenor tenor = market.tenor();
        double lowest = IntStream.rangeClosed(tenor.firstRate(), tenor.periods())
                .mapToDouble(market::forward)
                .reduce(lowestStrike, Math::min);
        double largest = IntStream.rangeClosed(tenor.firstRate(), tenor.periods())
                .mapToDouble(k -> LARGEST_SHIFT / tenor.accrual(k))
                .reduce(LARGEST_SHIFT, Math::min);
        if (largest + lowest <= LEAST_LEVEL) {
            throw new PricingRefusal(
                    "no shift lets a rate or a strike of " + Figures.percent(lowest) + " be reached",
                    "Use normal dynamics.");
        }
        // The skew is about linear in the inverse of the level.
        double inverse = new BrentOptimizer(1e-6, 1e-6)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(x -> wings.stream()
                                .flatMapToDouble(each -> Arrays.stream(misses(each, market, 1 / x - lowest)))
                                .map(miss -> miss * miss)
                                .reduce(0, Double::sum)),
                        GoalType.MINIMIZE,
                        new SearchInterval(1 / (largest + lowest), 1 / LEAST_LEVEL))
                .getPoint();
        double shift = 1 / inverse - lowest;
        double[] mean = new double[2];
        wings.forEach(each -> Rows.add(1.0 / wings.size(), misses(each, market, shift), mean));
        return new SkewFit(shift, mean[0], mean[1]);
    }

    private static Optional<Wings> wings(TradeQuotes source, Convention convention, Market market, Option option) {
        double forward = market.swapRate(option.start(), option.end());
        Function<Double, Optional<Target>> quoted = strike -> {
            Option struck = option.with(strike < forward ? Side.RECEIVER : Side.PAYER, strike);
            try {
                double price = new QuotedOption(struck, source.targets(struck)).price(market);
                return convention.volatility(market, struck, price).stream()
                        .mapToObj(volatility -> new Target("", struck, convention, volatility, ""))
                        .findFirst();
            } catch (PricingRefusal notQuoted) {
                return Optional.empty();
            }
        };
        return quoted.apply(forward)
                .flatMap(middle -> IntStream.rangeClosed(0, HALVINGS)
                        .mapToObj(halvings -> Math.scalb(middle.deviation(market), -halvings))
                        .flatMap(deviation -> quoted
                                .apply(convention.moved(forward, -deviation))
                                .flatMap(low -> quoted.apply(convention.moved(forward, deviation))
                                        .map(high -> new Wings(middle.product(), middle.price(market), low, high)))
                                .stream())
                        .findFirst());
    }

    private static double[] misses(Wings wings, Market market, double shift) {
        Convention shifted = new Convention(false, shift);
        double volatility =
                shifted.volatility(market, wings.atTheMoney(), wings.price()).orElse(0);
        return Stream.of(wings.low(), wings.high())
                .mapToDouble(wing -> wing.convention()
                                        .volatility(
                                                market,
                                                wing.product(),
                                                shifted.price(market, wing.product(), volatility))
                                        .orElse(0)
                                / wing.volatility()
                        - 1)
                .toArray();
    }

    /** For a note. */
    public String describe() {
        return "The fitted shift is %s. On average it misses the quotes a standard deviation below the money by %s, and those above by %s."
                .formatted(Figures.percent(shift), Figures.percent(lowMiss), Figures.percent(highMiss));
    }
}
