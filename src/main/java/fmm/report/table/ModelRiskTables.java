package fmm.report.table;

import fmm.calibration.Calibration;
import fmm.calibration.SkewFit;
import fmm.numerics.Figures;
import fmm.quote.Convention;
import fmm.quote.Target;
import fmm.run.ModelRisk;
import fmm.run.ScenarioResult;
import fmm.scenario.Variant;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each trade was fitted to, and how far its price moves among models that fit the same. */
final class ModelRiskTables {
    /** Of a price. In a narrower range the models agree as far as engines can tell, and a place in it means nothing. */
    private static final double NARROWEST_RANGE = 0.001;

    private static final double ROUNDED_AWAY = 5e-5;

    private ModelRiskTables() {}

    static Table fits(ScenarioResult result) {
        return Table.of(
                        result.fits(),
                        ModelRiskTables::row,
                        "product",
                        "fitted to",
                        "market volatilities",
                        "model's volatilities",
                        "shift",
                        "its miss below",
                        "and above")
                .compact();
    }

    private static List<String> row(ScenarioResult.Fit fit) {
        Calibration calibration = fit.calibration();
        List<Target> targets = calibration.targets();
        Optional<SkewFit> skew = Optional.ofNullable(calibration.skew());
        return List.of(
                fit.trade().name(),
                Figures.count(targets.size(), fit.trade().type().isCapOrFloor() ? "caplet" : "swaption"),
                span(targets, Target::volatility, targets.get(0).convention()),
                span(
                        targets,
                        calibration::volatilityFor,
                        new Convention(calibration.model().dynamics().kind().isGaussian(), 0)),
                skew.map(each -> Figures.percent(each.shift())).orElse(""),
                skew.map(each -> Figures.percent(each.lowMiss())).orElse(""),
                skew.map(each -> Figures.percent(each.highMiss())).orElse(""));
    }

    private static String span(List<Target> targets, ToDoubleFunction<Target> volatility, Convention unit) {
        DoubleSummaryStatistics all = targets.stream().mapToDouble(volatility).summaryStatistics();
        return Stream.of(all.getMin(), all.getMax()).map(unit::show).distinct().collect(Collectors.joining(" to "));
    }

    /** The book first, and then its trades by the width of their ranges. */
    static Table ranges(ModelRisk risk, DoubleFunction<String> amount) {
        return Table.of(
                        Stream.concat(
                                        Stream.ofNullable(risk.book()),
                                        risk.trades().stream()
                                                .filter(range ->
                                                        !range.challengers().isEmpty())
                                                .sorted(Comparator.comparingDouble(
                                                        range -> range.low() - range.high())))
                                .toList(),
                        range -> List.of(
                                range.name(),
                                range.engine(),
                                amount.apply(range.price()),
                                amount.apply(range.low()),
                                giving(range, range.low()),
                                amount.apply(range.high()),
                                giving(range, range.high()),
                                share(range.high() - range.low(), range.price()),
                                range.outside() == null ? "" : amount.apply(range.outside()),
                                range.outside() == null ? "" : place(range, range.outside())),
                        "product",
                        "engine",
                        "price",
                        "lowest",
                        "under",
                        "highest",
                        "under",
                        "width",
                        "outside price",
                        "lies")
                .compact();
    }

    private static String giving(ModelRisk.Range range, double price) {
        if (isNarrow(range)) {
            return "";
        }
        return range.challengers().entrySet().stream()
                .filter(model -> price != range.price() && model.getValue() == price)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("the model");
    }

    private static boolean isNarrow(ModelRisk.Range range) {
        return range.high() - range.low() <= NARROWEST_RANGE * Math.abs(range.price());
    }

    private static String share(double amount, double price) {
        return price == 0 ? "" : String.format(Locale.ROOT, "%.2f%%", 100 * amount / Math.abs(price));
    }

    private static String place(ModelRisk.Range range, double outside) {
        double width = range.high() - range.low();
        double beyond = Math.max(range.low() - outside, outside - range.high());
        if (beyond > Math.abs(range.price()) * ROUNDED_AWAY) {
            return (range.price() == 0 ? Figures.rough(beyond) : share(beyond, range.price()))
                    + (outside < range.low() ? " below" : " above");
        }
        return isNarrow(range)
                ? "inside"
                : String.format(
                        Locale.ROOT,
                        "inside, %.0f%% up",
                        100 * Math.max(0, Math.min(1, (outside - range.low()) / width)));
    }

    /** With its price under each challenger. */
    static Table bermudans(ScenarioResult result, DoubleFunction<String> amount) {
        List<String> challengers =
                result.scenario().challengers().stream().map(Variant::name).toList();
        return Table.of(
                result.modelRisk().trades().stream()
                        .filter(range -> range.bestEuropean() != null)
                        .toList(),
                range -> {
                    double european = Objects.requireNonNull(range.bestEuropean());
                    Stream<String> own = Stream.of(
                            range.name(),
                            range.engine(),
                            amount.apply(range.price()),
                            amount.apply(european),
                            amount.apply(range.price() - european),
                            share(Math.abs(range.price()) - Math.abs(european), range.price()));
                    return Stream.concat(
                                    own, range.challengers().values().stream().map(amount::apply))
                            .toList();
                },
                Stream.concat(
                                Stream.of("product", "engine", "price", "best European", "beyond it", "of the price"),
                                challengers.stream().map(name -> "price under " + name))
                        .toArray(String[]::new));
    }
}
