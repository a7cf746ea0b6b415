package fmm.report.html;

import fmm.check.QuoteFigures;
import fmm.check.value.QuoteFit;
import fmm.market.Tenor;
import fmm.model.Correlation;
import fmm.model.Model;
import fmm.numerics.Figures;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Product;
import fmm.run.CheckResult;
import fmm.run.ScenarioResult;
import fmm.scenario.Scenario;
import fmm.trade.Trade;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A table whose cells are shaded by their figures, and show them too.
 *
 * @param kind a class in the page
 * @param rows each has a cell for each column
 */
public record HeatMap(String kind, String title, String caption, String corner, List<String> columns, List<Row> rows) {
    private static final int MOST_RATES = 10;
    private static final List<Double> YEARS = List.of(0.25, 0.5, 1.0, 2.0, 3.0, 5.0, 7.0, 10.0, 15.0, 20.0, 30.0);

    public record Row(String label, List<Cell> cells) {}

    /** @param lightness in percent */
    public record Cell(String text, long lightness, boolean negative) {
        static final Cell EMPTY = new Cell("", 100, false);

        /** @param share of the darkest shade, with its sign */
        static Cell of(String text, double share) {
            return new Cell(text, Math.round(97 - 32 * Math.min(1, Math.abs(share))), share < 0);
        }
    }

    /** For booked trades, of the one with the most rates. Empty where all pairs are alike. */
    public static Optional<HeatMap> correlation(Scenario scenario) {
        Trade longest = Collections.max(
                scenario.trades(),
                Comparator.comparingInt(trade -> trade.contract() == null
                        ? 0
                        : trade.contract().floating().size()));
        Model model = scenario.environment().modelOf(longest);
        Correlation correlation = model.correlation();
        int first = model.tenor().firstRate();
        int count = correlation.rates() - first + 1;
        if (count < 2 || correlation.isSameAs(Correlation.constant(correlation.rates(), correlation.between(1, 2)))) {
            return Optional.empty();
        }
        int shown = Math.min(count, MOST_RATES);
        List<Integer> rates = IntStream.range(0, shown)
                .mapToObj(i -> first + i * (count - 1) / (shown - 1))
                .toList();
        boolean booked = longest.contract() != null;
        Function<Integer, String> name =
                rate -> booked ? Figures.digits(model.tenor().time(rate), 2) + "Y" : "R" + rate;
        return Optional.of(new HeatMap(
                "correlation",
                "Correlation between the rates",
                (booked ? "Those of " + longest.name() + ", by when they end. " : "")
                        + (shown < count ? shown + " of " + count + " are shown." : ""),
                "",
                rates.stream().map(name).toList(),
                rates.stream()
                        .map(one -> new Row(
                                name.apply(one),
                                rates.stream()
                                        .map(other -> correlation.between(one, other))
                                        .map(value -> Cell.of(String.format(Locale.ROOT, "%.2f", value), value))
                                        .toList()))
                        .toList()));
    }

    /** How well the swaptions' quotes come back, each put at the nearest usual expiry and length. */
    public static Optional<HeatMap> fit(ScenarioResult result) {
        NavigableMap<Double, Map<Double, Double>> gaps = new TreeMap<>();
        for (CheckResult check : result.checks()) {
            QuoteFigures quote = check.judgement().quote();
            Trade trade =
                    check.check().trade().orElse(result.scenario().trades().get(0));
            Product product =
                    check.check() instanceof QuoteFit fit ? fit.target().product() : trade.product();
            if (quote != null
                    && check.variant() == null
                    && product instanceof Option option
                    && !(option instanceof CapFloor)) {
                Tenor tenor = result.scenario().environment().modelOf(trade).tenor();
                double expiry = tenor.time(option.start());
                gaps.computeIfAbsent(nearest(expiry), absent -> new HashMap<>())
                        .merge(
                                nearest(tenor.time(option.end()) - expiry),
                                quote.model() / quote.market() - 1,
                                BinaryOperator.maxBy(Comparator.comparingDouble(Math::abs)));
            }
        }
        List<Double> lengths = gaps.values().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        return Optional.of(new HeatMap(
                        "fit",
                        "The fit over the cube",
                        "The model's volatility less the market's, in percent of that: the worst near each expiry (down) and swap length (across). The darkest shade is 1%.",
                        "%",
                        lengths.stream().map(HeatMap::term).toList(),
                        gaps.entrySet().stream()
                                .map(row -> new Row(
                                        term(row.getKey()),
                                        lengths.stream()
                                                .map(length -> Optional.ofNullable(
                                                                row.getValue().get(length))
                                                        .map(gap -> Cell.of(
                                                                String.format(Locale.ROOT, "%+.2f", 100 * gap)
                                                                        .replaceFirst(".(0\\.00)", "$1"),
                                                                100 * gap))
                                                        .orElse(Cell.EMPTY))
                                                .toList()))
                                .toList()))
                .filter(map -> !gaps.isEmpty());
    }

    private static double nearest(double years) {
        return Collections.min(YEARS, Comparator.comparingDouble(node -> Math.abs(node - years)));
    }

    private static String term(double years) {
        return years < 1 ? Math.round(12 * years) + "M" : Math.round(years) + "Y";
    }
}
