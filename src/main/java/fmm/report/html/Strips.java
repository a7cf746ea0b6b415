package fmm.report.html;

import fmm.check.Verdict;
import fmm.numerics.Figures;
import fmm.report.table.Money;
import fmm.run.ModelRisk;
import fmm.scenario.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of marks on a line each. They are boxes and not a drawing, so that their words stay legible on a narrow screen.
 *
 * @param kind a class in the page
 */
public record Strips(String kind, String title, String caption, List<Row> rows) {
    private static final List<String> SYMBOLS = List.of("\u25a0", "\u25b2", "\u25c6", "\u25bc");
    public static final String OUTSIDE = "\u2715";
    private static final int MOST_RANGES = 20;

    /**
     * @param band shaded
     * @param bar solid
     */
    public record Row(
            String label,
            String aside,
            Span band,
            Span bar,
            List<Mark> marks,
            String figures,
            @Nullable Verdict verdict) {}

    /** In percent of the line. */
    public record Span(long left, long width) {
        static Span between(double one, double other) {
            long left = percent(Math.min(one, other));
            return new Span(left, percent(Math.max(one, other)) - left);
        }
    }

    /** Likewise. */
    public record Mark(long left, String symbol) {
        static Mark at(double share, String symbol) {
            return new Mark(percent(share), symbol);
        }
    }

    private static long percent(double share) {
        return Math.round(100 * share);
    }

    /** Each Bermudan's prices among the challengers, widest first, on one scale of shares of its own price. */
    public static Strips ranges(ScenarioView view) {
        List<ModelRisk.Range> ranges = view.result().modelRisk().trades().stream()
                .filter(range ->
                        range.bestEuropean() != null && !range.challengers().isEmpty() && range.price() != 0)
                .sorted(Comparator.comparingDouble(range -> range.low() - range.high()))
                .limit(MOST_RANGES)
                .toList();
        double reach = 1.1
                * ranges.stream()
                        .mapToDouble(range -> Math.max(range.high() - range.price(), range.price() - range.low())
                                / Math.abs(range.price()))
                        .reduce(1e-3, Math::max);
        List<String> names = view.result().scenario().challengers().stream()
                .map(Variant::name)
                .toList();
        String legend = IntStream.range(0, Math.min(names.size(), SYMBOLS.size()))
                .mapToObj(i -> SYMBOLS.get(i) + " " + names.get(i))
                .collect(Collectors.joining(", "));
        Money money = view.money().onAll(view.result().scenario().trades());
        return new Strips(
                "ranges",
                "Each Bermudan's range over the challengers",
                "\u25cf the model, %s, \u2715 the outside price. A line spans %s of the model's price on either side."
                        .formatted(legend, Figures.percent(reach)),
                ranges.stream().map(range -> row(range, reach, money)).toList());
    }

    private static Row row(ModelRisk.Range range, double reach, Money money) {
        DoubleUnaryOperator at =
                price -> Math.max(0, Math.min(1, 0.5 + (price - range.price()) / Math.abs(range.price()) / reach / 2));
        List<Double> prices = List.copyOf(range.challengers().values());
        List<Mark> marks = new ArrayList<>(List.of(Mark.at(0.5, "\u25cf")));
        IntStream.range(0, Math.min(prices.size(), SYMBOLS.size()))
                .forEach(i -> marks.add(Mark.at(at.applyAsDouble(prices.get(i)), SYMBOLS.get(i))));
        if (range.outside() != null) {
            marks.add(Mark.at(at.applyAsDouble(range.outside()), OUTSIDE));
        }
        return new Row(
                range.name(),
                "",
                Span.between(at.applyAsDouble(range.low()), at.applyAsDouble(range.high())),
                new Span(0, 0),
                marks,
                money.withCurrency(money.amount(range.high() - range.low())) + " wide",
                null);
    }
}
