package fmm.report.table;

import fmm.check.ConvergenceTable;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.numerics.Figures;
import fmm.product.Bermudan;
import fmm.run.ScenarioResult;
import fmm.run.SensitivityResult;
import fmm.scenario.Environment;
import fmm.scenario.Variant;
import fmm.trade.Trade;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Results as tables. */
public final class Tables {
    private static final String TOLERANCE_MISSED = "tolerance missed";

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
                                "dual bound",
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
        return List.of(
                valuation.subject().trade().name(),
                valuation.subject().engine().name(),
                amount(price.value(), 7),
                scientific(price.error(), 1),
                sample == null ? "" : "[" + amount(price.low(), 5) + ", " + amount(price.high(), 5) + "]",
                sample == null ? "" : scientific(sample.bias(), 1),
                sample == null || sample.exercise() == null
                        ? ""
                        : amount(price.value() + (sample.gapLiesBelow() ? -1 : 1) * sample.gap(), 5),
                implied == null ? "" : String.format(Locale.ROOT, "%.4f%%", 100 * implied.volatility()),
                remarks(price, unchecked.contains(valuation.subject())));
    }

    static String remarks(Price price, boolean unchecked) {
        List<String> notes = new ArrayList<>();
        if (!price.toleranceMet()) {
            notes.add(TOLERANCE_MISSED);
        }
        if (price.sample() != null && price.sample().tooFewPaid()) {
            notes.add("only " + Figures.count(price.sample().payingPaths(), "path") + " paid");
        }
        if (unchecked) {
            notes.add("no check on this price");
        }
        return String.join("; ", notes);
    }

    /** The further tables that this scenario has anything to put in, by title, for the terminal. */
    public static Map<String, Table> details(ScenarioResult result) {
        return details(result, null);
    }

    /** @param money the page's; it has the outside prices in the trades' rows */
    public static Map<String, Table> details(ScenarioResult result, @Nullable Money money) {
        DoubleFunction<String> amount = money == null ? value -> amount(value, 5) : money::amount;
        Map<String, Table> tables = new LinkedHashMap<>();
        tables.put("Calibration", MarketTables.calibration(result));
        tables.put("Each trade's own fit", ModelRiskTables.fits(result));
        tables.put("Price range among the challengers", ModelRiskTables.ranges(result.modelRisk(), amount));
        tables.put("Bermudans against their best Europeans", ModelRiskTables.bermudans(result, amount));
        if (money == null) {
            tables.put("Largest differences from outside prices", MarketTables.differences(result));
        }
        tables.put(
                "Exercise",
                new Table(
                        List.of("product", "engine", "probability of exercise"),
                        result.valuations().stream()
                                .flatMap(valuation ->
                                        exerciseRow(valuation, result.scenario().environment()))
                                .toList()));
        tables.put(
                "Sensitivities",
                new Table(
                                List.of("product", "engine", "of", "value", "error", "note"),
                                result.sensitivities().stream()
                                        .map(each -> sensitivityRow(each, money))
                                        .toList())
                        .compact());
        tables.put(
                "Price range under stress",
                Table.of(
                        result.valuations().stream()
                                .filter(each -> !result.scenario().stresses().isEmpty()
                                        && each.subject().engine().engine().followsModel())
                                .toList(),
                        stressRows(result, amount),
                        "product",
                        "engine",
                        "unstressed",
                        "lowest",
                        "under",
                        "highest",
                        "under"));
        tables.values().removeIf(table -> table.rows().isEmpty());
        return tables;
    }

    private static Function<Valuation, List<String>> stressRows(ScenarioResult result, DoubleFunction<String> amount) {
        record Case(String stress, double value) {}
        Map<Subject, List<Case>> cases = new HashMap<>();
        result.valuations()
                .forEach(each -> cases.put(
                        each.subject(),
                        new ArrayList<>(
                                List.of(new Case("no stress", each.price().value())))));
        result.under(Variant.Kind.STRESS)
                .forEach(stressed -> stressed.valuations()
                        .forEach(each -> Objects.requireNonNull(cases.get(each.subject()))
                                .add(new Case(
                                        stressed.variant().name(), each.price().value()))));
        return valuation -> {
            List<Case> all = Objects.requireNonNull(cases.get(valuation.subject()));
            Case lowest = Collections.min(all, Comparator.comparingDouble(Case::value));
            Case highest = Collections.max(all, Comparator.comparingDouble(Case::value));
            return List.of(
                    valuation.subject().trade().name(),
                    valuation.subject().engine().name(),
                    amount.apply(valuation.price().value()),
                    amount.apply(lowest.value()),
                    lowest.stress(),
                    amount.apply(highest.value()),
                    highest.stress());
        };
    }

    private static Stream<List<String>> exerciseRow(Valuation valuation, Environment environment) {
        Subject subject = valuation.subject();
        return Stream.ofNullable(valuation.price().sample())
                .filter(sample -> !subject.trade().decided())
                .flatMap(sample -> Stream.ofNullable(sample.exercise()))
                .map(exercise -> {
                    List<String> dates = exerciseDates(subject.trade(), environment);
                    String chances = IntStream.range(0, dates.size())
                            .mapToObj(n -> String.format(
                                    Locale.ROOT,
                                    "%s %.1f%%",
                                    dates.get(n),
                                    100 * exercise.probabilities().get(n)))
                            .collect(Collectors.joining(", "));
                    return List.of(subject.trade().name(), subject.engine().name(), chances);
                });
    }

    private static List<String> exerciseDates(Trade trade, Environment environment) {
        return environment
                .bookingOf(trade)
                .map(booking -> booking
                        .contract()
                        .rights()
                        .leftOn(booking.market().asOf())
                        .stream()
                        .map(right -> right.decision().toString())
                        .toList())
                .orElseGet(() -> ((Bermudan) trade.product())
                        .exercise().stream().map(date -> "T" + date).toList());
    }

    private static List<String> sensitivityRow(SensitivityResult result, @Nullable Money money) {
        Price value = result.value();
        return List.of(
                result.subject().trade().name(),
                result.subject().engine().name(),
                result.sensitivity().label(),
                money == null ? scientific(value.value(), 5) : money.amount(value.value()),
                money == null ? scientific(value.totalError(), 1) : money.size(value.totalError()),
                value.toleranceMet() ? "" : TOLERANCE_MISSED);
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

    /** A price on a real notional is easier to read in full. */
    private static String amount(double value, int decimals) {
        return Math.abs(value) >= 1e4 && Math.abs(value) < 1e13
                ? String.format(Locale.ROOT, "%.2f", value)
                : scientific(value, decimals);
    }

    private static String scientific(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "e", value);
    }
}
