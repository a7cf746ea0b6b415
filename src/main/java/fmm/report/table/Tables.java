package fmm.report.table;

import fmm.check.ConvergenceTable;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.numerics.Figures;
import fmm.run.ScenarioResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Results as tables. */
public final class Tables {
    private Tables() {}

    public static Table prices(ScenarioResult result) {
        Set<Subject> unchecked = result.checks().isEmpty() ? Set.of() : Set.copyOf(result.unchecked());
        return new Table(
                        List.of(
                                "product",
                                "engine",
                                "price",
                                "error",
                                "95% interval",
                                "step bias",
                                "implied vol",
                                "note"),
                        result.valuations().stream()
                                .map(valuation -> priceRow(valuation, unchecked))
                                .toList())
                .compact();
    }

    private static List<String> priceRow(Valuation valuation, Set<Subject> unchecked) {
        Price price = valuation.price();
        Sample sample = price.sample();
        Valuation.Implied implied = valuation.implied();
        List<String> notes = new ArrayList<>();
        if (!price.toleranceMet()) {
            notes.add("tolerance missed");
        }
        if (sample != null && sample.tooFewPaid()) {
            notes.add("only " + Figures.count(sample.payingPaths(), "path") + " paid");
        }
        if (unchecked.contains(valuation.subject())) {
            notes.add("no check on this price");
        }
        return List.of(
                valuation.subject().trade().name(),
                valuation.subject().engine().name(),
                scientific(price.value(), 7),
                scientific(price.error(), 1),
                sample == null ? "" : "[" + scientific(price.low(), 5) + ", " + scientific(price.high(), 5) + "]",
                sample == null ? "" : scientific(sample.bias(), 1),
                implied == null ? "" : String.format(Locale.ROOT, "%.4f%%", 100 * implied.volatility()),
                String.join("; ", notes));
    }

    public static Table convergence(ConvergenceTable table) {
        return new Table(
                List.of(table.levels(), "against", "rms", "order", "maximum", "order", "at the price", "order"),
                table.rows().stream()
                        .map(row -> List.of(
                                String.valueOf(row.level()),
                                String.valueOf(row.against()),
                                scientific(row.rms(), 2),
                                order(row.rmsOrder()),
                                scientific(row.max(), 2),
                                order(row.maxOrder()),
                                scientific(row.atPrice(), 2),
                                order(row.atPriceOrder())))
                        .toList());
    }

    private static String order(@Nullable Double order) {
        return order == null ? "" : String.format(Locale.ROOT, "%.2f", order);
    }

    private static String scientific(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "e", value);
    }
}
