package fmm.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.Command;
import fmm.Fixtures;
import fmm.Inputs;
import fmm.check.Verdict;
import fmm.engine.NamedEngine;
import fmm.model.Model;
import fmm.mutation.Fault;
import fmm.mutation.Mutant;
import fmm.mutation.Trial;
import fmm.quote.Cubes;
import fmm.run.FaultInjection;
import fmm.run.Runner;
import fmm.run.ScenarioResult;
import fmm.scenario.Scenario;
import fmm.trade.MadeUpMarket;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EachTradeTest {
    private static final List<String> DYNAMICS = List.of(
            "dynamics: hull-white, mean-reversion: 5%",
            "dynamics: normal, correlation: {exponential: 0.1}",
            "dynamics: lognormal, correlation: {exponential: 0.1}",
            "dynamics: shifted-lognormal, shift: 2%, correlation: 0.8",
            "dynamics: cev, beta: 0.5, correlation: {exponential: 0.1}",
            "dynamics: shifted-lognormal, shift: calibrate, correlation: 0.9");

    private static final String NORMAL = DYNAMICS.get(1);

    @TempDir
    private Path folder;

    static List<String> dynamics() {
        return DYNAMICS;
    }

    @ParameterizedTest
    @MethodSource("dynamics")
    void aEuropeanGetsBacheliersPriceAtItsOwnStrike(String dynamics) {
        ScenarioResult result = Cubes.run(Cubes.onTenor(folder, 5, Cubes.model(folder, dynamics) + """
                products:
                  high: {type: swaption, expiry: 1Y, end: 3Y, strike: 5.5%}
                  low: {type: swaption, expiry: 3Y, end: 5Y, strike: 3%}
                engines: {pde: {method: pde}}
                """));

        assertThat(MadeUpMarket.price(result, "high", "pde").value())
                .isCloseTo(Cubes.swaption(1, 3, 0.055, Cubes.volatility(1, 2, 0.015)), withinPercentage(0.1));
        assertThat(MadeUpMarket.price(result, "low", "pde").value())
                .isCloseTo(Cubes.swaption(3, 5, 0.03, Cubes.volatility(3, 2, -0.01)), withinPercentage(0.1));
    }

    /** At zero mean reversion each bond is lognormal in one Brownian state, whose variances are found here by bisection. */
    @Test
    void aBermudanHasThePriceOfAQuadratureFittedToItsCoterminals() {
        double[] variances = new double[4];
        for (int expiry = 1; expiry <= 3; expiry++) {
            int date = expiry;
            double quoted = Cubes.swaption(date, 4, 0.05, Cubes.volatility(date, 4 - date, 0.01));
            variances[date] = new BisectionSolver(1e-14)
                    .solve(
                            100,
                            variance -> mean(x -> Math.max(0, swap(date, variance, x)), 0, variance, 4001) - quoted,
                            1e-6,
                            1e-2);
        }
        DoubleUnaryOperator third = x -> Math.max(0, swap(3, variances[3], x));
        DoubleUnaryOperator second =
                x -> Math.max(swap(2, variances[2], x), mean(third, x, variances[3] - variances[2], 201));
        double expected = mean(
                x -> Math.max(swap(1, variances[1], x), mean(second, x, variances[2] - variances[1], 151)),
                0,
                variances[1],
                201);

        ScenarioResult result = Cubes.run(
                Cubes.onTenor(folder, 4, Cubes.model(folder, "dynamics: hull-white, mean-reversion: 0") + """
                products: {b: {type: bermudan, exercise: [1Y, 2Y, 3Y], end: 4Y, strike: 5%}}
                engines: {pde: {method: pde}}
                """));

        assertThat(MadeUpMarket.price(result, "b", "pde").value()).isCloseTo(expected, withinPercentage(0.05));
        assertThat(result.modelRisk().trades().get(0).bestEuropean())
                .isCloseTo(Cubes.swaption(2, 4, 0.05, Cubes.volatility(2, 2, 0.01)), withinPercentage(1e-8));
    }

    /** The payer's at 5% to year 4, over the numeraire. */
    private static double swap(int start, double variance, double state) {
        IntToDoubleFunction bond = year -> Math.pow(1.04, -year) * Math.exp(-year * state - year * year * variance / 2);
        double value = bond.applyAsDouble(start) - bond.applyAsDouble(4);
        for (int year = start + 1; year <= 4; year++) {
            value -= 0.05 * bond.applyAsDouble(year);
        }
        return value;
    }

    private static double mean(DoubleUnaryOperator function, double centre, double variance, int points) {
        double sum = 0;
        double step = 12.0 / (points - 1);
        for (int i = 0; i < points; i++) {
            double z = i * step - 6;
            sum += function.applyAsDouble(centre + z * Math.sqrt(variance)) * Math.exp(-z * z / 2);
        }
        return sum * step / Math.sqrt(2 * Math.PI);
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("fmm.sweep", DYNAMICS.size()));
    }

    /** The simulation took no part in the fit, and the market's formula knows no model. */
    @ParameterizedTest
    @MethodSource("seeds")
    void randomBookedOptionsComeBackFromBothEngines(int seed) {
        Random random = new Random(1000L * seed + 7);
        Supplier<String> terms =
                () -> "side: %s, frequency: %s, payment-lag: %s, lookback: %s, spread: %sbp, position: %s"
                        .formatted(
                                random.nextBoolean() ? "payer" : "receiver",
                                random.nextInt(3) == 0 ? "6M" : "1Y",
                                random.nextInt(4),
                                2 * random.nextInt(3),
                                20 * random.nextInt(2),
                                random.nextBoolean() ? "long" : "short");
        int start = 3 + random.nextInt(30);
        String book = """
                products:
                  european: {type: swaption, expiry: %sM, length: 2Y, strike: atm + %sbp, %s}
                  amortiser: {type: swaption, expiry: %sM, length: 2Y, strike: atm - %sbp, notionals: [2, %s]}
                  cap: {type: %s, start: %s, length: 18M, strike: %sbp, lookback: %s, lockout: %s}
                  bermudan: {type: bermudan, start: %sM, length: 2Y, exercise: [%sM, %sM], notice: %s, strike: atm, side: receiver}
                """.formatted(
                        start,
                        random.nextInt(80),
                        terms.get(),
                        3 + random.nextInt(30),
                        random.nextInt(60),
                        1 + 2 * random.nextInt(2),
                        random.nextBoolean() ? "cap" : "floor",
                        LocalDate.of(2025, 6, 16).minusDays(random.nextInt(200)),
                        330 + random.nextInt(100),
                        random.nextInt(6),
                        random.nextInt(3),
                        start,
                        start,
                        start + 12,
                        random.nextInt(20));

        // As the market's formula does.
        String model = Cubes.model(folder, DYNAMICS.get(seed % DYNAMICS.size()))
                .replace("each-trade", "each-trade, fit-to: trade");
        ScenarioResult result = MadeUpMarket.usual(folder).run(model + book + """
                engines:
                  market: {method: market-formula, types: [swaption, cap, floor]}
                  pde: {method: pde}
                  mc: {method: monte-carlo, paths: 32768, sampling: sobol, training-paths: 8192, dual-paths: 512, inner-paths: 128}
                checks:
                  - {type: close-to, engine: pde, reference: market, relative: 0.2%}
                  - {type: inside-interval, engine: [pde, market], interval: mc, resolution: 3%}
                  - {type: calibration, relative: 0.1%}
                """);

        assertThat(result.checks()).hasSize(14);
        assertThat(result.notPassed()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dynamics")
    void optionsWithNextToNoTimeValueRaiseNoAlarm(String dynamics) {
        ScenarioResult result = MadeUpMarket.usual(folder).run(Cubes.model(folder, dynamics) + """
                products:
                  far: {type: swaption, expiry: 2D, length: 2Y, strike: atm + 300bp}
                  deep: {type: swaption, expiry: 1M, length: 2Y, strike: atm - 300bp}
                  ending: {type: floor, start: 2025-03-19, length: 3M, strike: 2%}
                  today: {type: swaption, expiry: 2025-06-16, length: 2Y, strike: 3%}
                  lapsed: {type: swaption, expiry: 2025-01-16, length: 2Y, strike: 3%}
                  swap: {type: swap, length: 2Y, strike: 3%}
                engines: {market: {method: market-formula}, pde: {method: pde}}
                checks: [{type: close-to, engine: pde, reference: market, relative: 0.1%, of-notional: 0.01bp}]
                """);

        assertThat(result.checks().stream().filter(check -> check.check().type().equals("calibration")))
                .hasSize(3);
        assertThat(result.notPassed()).isEmpty();
    }

    @Test
    void aMissingOrUnreachableQuoteNamesItsTradeAndTheOthersArePriced() throws IOException {
        Command run = MadeUpMarket.usual(folder).validate(Cubes.model(folder, DYNAMICS.get(2)) + """
                products:
                  good: {type: swaption, expiry: 1Y, length: 1Y, strike: atm}
                  late: {type: swaption, expiry: 20Y, length: 1Y, strike: atm}
                  negative: {type: swaption, side: receiver, expiry: 10Y, length: 1Y, strike: -0.5%}
                engines: {pde: {method: pde}, market: {method: market-formula}}
                checks: [{type: close-to, engine: pde, reference: market, relative: 0.1%}]
                """);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains(
                        "s.yaml:7",
                        "'late' cannot be calibrated",
                        "no quote for the 20Y x 1Y swaption",
                        "s.yaml:8",
                        "'negative' cannot be calibrated",
                        "10Y x 1Y swaption at -0.5%",
                        "take no rate below 0%");
        assertThat(Command.results(folder).at("/scenarios/0/prices").findValuesAsText("product"))
                .containsOnly("good");
    }

    @Test
    void aCoterminalThatTheEarlierOnesOvershootIsNamed() {
        Command.write(folder, "q.csv", "Expiry,1Y,2Y\n1Y,150,150\n2Y,90,90\n");
        Command run = Command.run("price", Cubes.onTenor(folder, 3, """
                model: {%s, volatility: {calibrate: each-trade, quotes: {file: q.csv, %s}}}
                products: {b: {type: bermudan, exercise: [1Y, 2Y], end: 3Y, strike: atm}, s: {type: swap, start: 0, end: 3Y, strike: 3%%}}
                engines: {pde: {method: pde}}
                """.formatted(NORMAL, Cubes.NORMAL)));

        assertThat(run.err())
                .contains("'b' cannot be calibrated", "2Y x 1Y swaption at 4% (90bp), as the earlier expiries");
        assertThat(run.out()).containsPattern("s +pde");
    }

    @Test
    void theCalibrationCheckCanFail() {
        ScenarioResult result = Cubes.run(Cubes.onTenor(folder, 4, Cubes.model(folder, NORMAL) + """
                products: {b: {type: bermudan, exercise: [1Y, 2Y], end: 4Y, strike: atm}}
                engines: {pde: {method: pde}}
                checks: [{type: band, low: 0, high: 1}]
                """));
        ScenarioResult spoilt = new Runner(Fixtures.EXECUTION)
                .with(new FaultInjection() {
                    @Override
                    public boolean reaches(NamedEngine engine) {
                        return true;
                    }

                    @Override
                    public Model model(Model model) {
                        return model.withVolatilityTimes(1.02);
                    }
                })
                .run(result.scenario());

        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
        assertThat(spoilt.notPassed())
                .singleElement()
                .asString()
                .contains("fail: calibration: implied volatility of b", "the worst of 2");
    }

    /** Faults in the booking must leave the fitted volatility as it is, and the formula has none to spoil. */
    @Test
    void seededFaultsAreCaughtOnCalibratedTrades() {
        Scenario scenario =
                Inputs.read(MadeUpMarket.usual(folder).scenario(Cubes.model(folder, DYNAMICS.get(0)) + """
                products: {e: {type: swaption, expiry: 2Y, length: 3Y, strike: 4%}}
                engines: {pde: {method: pde}, market: {method: market-formula}}
                checks: [{type: close-to, engine: pde, reference: market, relative: 0.2%}]
                """));
        Runner runner = new Runner(Fixtures.EXECUTION);

        assertThat(Trial.mutantsOf(List.of(scenario)))
                .contains(new Mutant(Fault.VOLATILITY_OFF, "pde"))
                .doesNotContain(new Mutant(Fault.VOLATILITY_OFF, "market-formula"));
        assertThat(runner.with(new Mutant(Fault.VOLATILITY_OFF, "pde"))
                        .run(scenario)
                        .verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(MadeUpMarket.price(
                                runner.with(new Mutant(Fault.PAYMENT_LAG_LOST, "pde"))
                                        .run(scenario),
                                "e",
                                "pde")
                        .value())
                .isCloseTo(MadeUpMarket.price(runner.run(scenario), "e", "pde").value(), withinPercentage(0.1));
    }
}
