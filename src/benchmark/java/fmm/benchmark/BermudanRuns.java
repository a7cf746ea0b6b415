package fmm.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Real-sized Bermudans at the money, in whole runs beside release 0.2.0. */
final class BermudanRuns {
    private static final String NORMAL = "{dynamics: normal, volatility: 0.95%, correlation: {exponential: 0.05}}";

    private static final String BOND = """
            {format: 1, name: Bond, market: {tenor: [0, 1], forwards: 3%}, model: {volatility: 20%},
             engines: {exact: {method: closed-form}}, products: {bond: {type: bond, maturity: 1}}}
            """;

    /** Times are in years. */
    private record Case(String name, String side, double period, double first, int end, String forward, String model) {
        Path scenario() throws IOException {
            return Launcher.write(
                    "bermudan.yaml", """
                    format: 1
                    name: Bermudan
                    market: {tenor: {every: %s, until: %s}, forwards: %s}
                    model: %s
                    products:
                      bermudan: {type: bermudan, side: %s, exercise: {from: %s, to: %s}, end: %s, strike: atm}
                    engines:
                      pde: {method: pde}
                      mc: {method: monte-carlo, tolerance: 1e-3}
                    """.formatted(period, end, forward, model, side, first, end - period, end));
        }
    }

    private static final List<Case> USUAL = List.of(
            new Case("10Y annual", "receiver", 1, 1, 10, "3.8%", NORMAL),
            new Case("20Y annual", "receiver", 1, 1, 20, "3.8%", NORMAL),
            new Case("30Y annual", "receiver", 1, 1, 30, "3.8%", NORMAL),
            new Case("10Y quarterly", "receiver", 0.25, 1, 10, "3.8%", NORMAL));

    private static final List<Case> HARD = List.of(
            new Case("20Y lognormal", "payer", 1, 1, 20, "4%", "{volatility: 25%, correlation: {exponential: 0.1}}"),
            new Case(
                    "20Y shifted",
                    "receiver",
                    1,
                    1,
                    20,
                    "2%",
                    "{dynamics: shifted-lognormal, shift: 2%, volatility: 20%, correlation: {exponential: 0.1}}"),
            new Case("5Y, correlation 0.5", "payer", 0.25, 0.25, 5, "4%", "{volatility: 25%, correlation: 0.5}"),
            new Case(
                    "10Y, exponential 0.3",
                    "payer",
                    0.5,
                    0.5,
                    10,
                    "4%",
                    "{volatility: 30%, correlation: {exponential: 0.3}}"));

    private BermudanRuns() {}

    static void grids() throws IOException, InterruptedException {
        compare(
                "PDE at its default, with its error",
                Stream.concat(USUAL.stream(), HARD.stream()).toList(),
                "pde",
                price -> price.get("error").asDouble());
    }

    static void simulations() throws IOException, InterruptedException {
        compare(
                "Monte Carlo at a tolerance of 1e-3, with its whole interval's width",
                USUAL,
                "mc",
                price -> price.get("high").asDouble() - price.get("low").asDouble());
    }

    private static void compare(String title, List<Case> cases, String engine, ToDoubleFunction<JsonNode> uncertainty)
            throws IOException, InterruptedException {
        Launcher release = Launcher.release();
        Benchmarks.print("%n%s: 0.2.0, today, ratio of times", title);
        Path bond = Launcher.write("bond.yaml", BOND);
        Benchmarks.print(
                "  the start alone: %.1f s and %.1f s",
                release.typicalPrice(bond, "exact").seconds(),
                Launcher.TODAY.typicalPrice(bond, "exact").seconds());
        for (Case each : cases) {
            Launcher.Run before = release.typicalPrice(each.scenario(), engine);
            Launcher.Run now = Launcher.TODAY.typicalPrice(each.scenario(), engine);
            Benchmarks.print(
                    "  %-21s %s  %s  %.3f",
                    each.name(),
                    describe(before, uncertainty),
                    describe(now, uncertainty),
                    now.seconds() / before.seconds());
        }
    }

    private static String describe(Launcher.Run run, ToDoubleFunction<JsonNode> uncertainty) {
        JsonNode price = run.prices().get(0);
        double value = price.get("value").asDouble();
        return String.format(
                Locale.ROOT,
                "%6.1f s %.6f %.3f%% %-6s",
                run.seconds(),
                value,
                100 * uncertainty.applyAsDouble(price) / value,
                price.get("toleranceMet").asBoolean() ? "" : "missed");
    }
}
