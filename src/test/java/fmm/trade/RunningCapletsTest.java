package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.engine.analytic.ImpliedVolatility;
import fmm.run.ScenarioResult;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The variance that is left to a caplet's rate, against sums over its days that use none of the engines' arithmetic. */
class RunningCapletsTest {
    private static final String ENGINES =
            "engines: {exact: {method: closed-form}, pde: {method: pde}, mc: {method: monte-carlo, paths: 65536, sampling: sobol}}\n";
    private static final double VOLATILITY = 0.009;

    @TempDir
    private Path folder;

    /** At the money, Bachelier's price is the annuity times the deviation over the root of two pi. */
    private static void assertDeviation(ScenarioResult result, double deviation) {
        Trade trade = result.scenario().trades().get(0);
        CashFlow flow = result.scenario()
                .environment()
                .bookingOf(trade)
                .orElseThrow()
                .cashFlows(trade)
                .get(0);
        double expected = flow.period().accrual() * flow.discount() * deviation / Math.sqrt(2 * Math.PI);
        // The days so far have compounded by up to 1%, which these sums leave out.
        assertThat(MadeUpMarket.price(result, "x", "exact").value()).isCloseTo(expected, withinPercentage(1.2));
        double exact = MadeUpMarket.price(result, "x", "exact").value();
        assertThat(MadeUpMarket.price(result, "x", "pde").value()).isCloseTo(exact, withinPercentage(0.05));
        assertThat(MadeUpMarket.price(result, "x", "mc").value()).isCloseTo(exact, withinPercentage(0.2));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 2025-04-15", "1, 2025-04-15", "2, 2025-04-15", "3, 2025-06-02", "2, 2025-06-16"})
    void aPeriodThatHasBegunDecaysOnFromWhereItIs(double power, LocalDate start) {
        MadeUpMarket market = MadeUpMarket.usual(folder);
        LocalDate end = start.plusMonths(3);
        ScenarioResult result =
                market.run("model: {dynamics: normal, volatility: %s, correlation: 1, decay: {power: %s}}\n"
                                .formatted(VOLATILITY, power)
                        + ENGINES
                        + "products: {x: {type: cap, start: %s, end: %s, strike: atm}}\n".formatted(start, end));
        double length = market.time(end) - market.time(start);
        assertDeviation(
                result,
                VOLATILITY * Math.sqrt(length * Math.pow(market.time(end) / length, 2 * power + 1) / (2 * power + 1)));
        Trade trade = result.scenario().trades().get(0);
        assertThat(ImpliedVolatility.of(
                                result.scenario().environment().modelOf(trade),
                                trade.product(),
                                MadeUpMarket.price(result, "x", "exact").value())
                        .orElseThrow())
                .isCloseTo(VOLATILITY, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dynamics: hull-white, mean-reversion: 0 | 2025-05-27 | 5
            dynamics: hull-white, mean-reversion: 0 | 2025-06-02 | 10
            dynamics: normal, correlation: 1        | 2025-06-02 | 10
            dynamics: normal, correlation: 1        | 2025-06-24 | 15
            dynamics: normal, correlation: 1        | 2025-06-02 | 0
            """)
    void lockedDaysMoveOnlyUntilTheirFixing(String dynamics, LocalDate start, int lockout) {
        MadeUpMarket market = MadeUpMarket.usual(folder);
        LocalDate end = start.plusMonths(1);
        ScenarioResult result = market.run("model: {%s, volatility: %s}\n".formatted(dynamics, VOLATILITY)
                + ENGINES
                + "products: {x: {type: cap, start: %s, end: %s, frequency: 1M, lockout: %s, strike: atm}}\n"
                        .formatted(start, end, lockout));
        // A day's fixing is the mean over that day of a short rate that moves as a Brownian motion.
        List<LocalDate> days =
                market.index.businessDays().businessDays(start, end.plusDays(1)).toList();
        int steps = 20_000;
        double step = market.time(end) / steps;
        double variance = 0;
        for (int n = 0; n < steps; n++) {
            double exposure = 0;
            for (int day = 0; day + 1 < days.size(); day++) {
                int read = Math.min(day, days.size() - 2 - lockout);
                double from = market.time(days.get(read));
                double to = market.time(days.get(read + 1));
                exposure += (market.time(days.get(day + 1)) - market.time(days.get(day)))
                        * Math.max(0, Math.min(1, (to - (n + 0.5) * step) / (to - from)));
            }
            variance += step * exposure * exposure;
        }
        assertDeviation(
                result,
                (dynamics.contains("hull") ? 360.0 / 365 : 1)
                        * VOLATILITY
                        * Math.sqrt(variance)
                        / (market.time(end) - market.time(start)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dynamics: hull-white, mean-reversion: 3%, volatility: 0.9%",
                "dynamics: normal, correlation: 1, volatility: 0.9%, decay: {power: 3}",
                "correlation: 1, volatility: 25%, decay: {power: 0.3}"
            })
    void aPriceDoesNotJumpAsTodayEntersThePeriod(String model) {
        MadeUpMarket market = MadeUpMarket.usual(folder);
        List<Integer> starts = List.of(1, 0, -5);
        ScenarioResult result =
                market.run("model: {" + model + "}\nengines: {exact: {method: closed-form}}\nproducts:\n"
                        + starts.stream()
                                .map(days ->
                                        "  d%s: {type: cap, start: %s, length: 1Y, frequency: term, adjustment: none, strike: atm}\n"
                                                .formatted(days + 9, market.today.plusDays(days)))
                                .collect(Collectors.joining()));
        double[] logs = starts.stream()
                .mapToDouble(days -> Math.log(
                        MadeUpMarket.price(result, "d" + (days + 9), "exact").value()))
                .toArray();
        double before = logs[0] - logs[1];
        assertThat(before).isPositive();
        assertThat((logs[1] - logs[2]) / 5)
                .as("the fall in a day, once it has begun")
                .isCloseTo(before, withinPercentage(25));
    }
}
