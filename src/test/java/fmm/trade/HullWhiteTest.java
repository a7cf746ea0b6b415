package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Command;
import fmm.api.Estimate;
import fmm.api.Fmm;
import fmm.api.Prices;
import fmm.api.Validation;
import fmm.market.RateIndex;
import fmm.numerics.Distributions;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every engine under Hull-White against {@link DatedPricer}, which has its own quadrature and formulas. */
class HullWhiteTest {
    private static final int CASES = Integer.getInteger("fmm.sweep", 12);

    /** The quadrature's own error, at its kinks. */
    private static final double QUADRATURE = 5e-6;

    private static final Fmm FMM = Fmm.create().withPricer("dated", new DatedPricer());

    @TempDir
    private Path folder;

    static IntStream seeds() {
        return IntStream.range(0, CASES);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withoutLagsTheErrorsAreHonest(int seed) {
        RandomOption random = new RandomOption(seed, LocalDate.of(2025, 6, 16));
        MadeUpMarket market = new MadeUpMarket(
                folder,
                random.any(RateIndex.SOFR, RateIndex.ESTR, RateIndex.SONIA),
                LocalDate.of(2025, 6, 16),
                random.any(true, false),
                random.any(0.0, 0.003),
                seed);
        String type = List.of("bermudan", "swaption", "bermudan", "cap", "bermudan", "floor")
                .get(seed % 6);
        String option = random.yaml(type, false, 12);
        String model = "{dynamics: hull-white, mean-reversion: %s, volatility: %s}"
                .formatted(random.any("-4%", "0", "3%", "30%"), random.any("0.5%", "1.4%"));
        Prices prices = FMM.price(market.scenario("""
                model: %s
                products: {x: %s}
                engines:
                  dated: {method: plug-in}
                  pde: {method: pde, tolerance: %s}
                  exact: {method: closed-form, types: [swaption, cap, floor]}
                  mc: {method: monte-carlo, paths: 32768, steps: 1, sampling: sobol, training-paths: 16384, dual-paths: 512}
                """.formatted(model, option, random.any("1e-3", "1e-5"))));
        double expected = prices.get("x", "dated").value();
        for (String engine : prices.engines()) {
            Estimate found = prices.get("x", engine);
            assertThat(found.value())
                    .as(engine + " on " + model + option)
                    .isCloseTo(
                            expected,
                            within((engine.equals("mc") ? 2.5 : 1) * found.error() + QUADRATURE * Math.abs(expected)));
            assertThat(prices.toleranceMet("x", engine)).isTrue();
        }
    }

    /** Pins the sizes, in percent, that the manual gives for what is left out. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: swaption, expiry: 5Y, length: 5Y, payment-lag: 2                               | 0   | 0.02
            type: swaption, expiry: 10Y, length: 20Y, payment-lag: 2                             | 0   | 0.04
            type: bermudan, start: 1Y, length: 9Y, exercise: {from: 1Y, to: 9Y}, payment-lag: 2  | 0   | 0.03
            type: cap, length: 5Y, payment-lag: 2                                                | 0   | 0.01
            type: cap, length: 5Y, payment-lag: 0, lookback: 5, observation-shift: true          | 0   | 0.03
            type: swaption, expiry: 5Y, start: 2030-07-01, length: 5Y, payment-lag: 0, lookback: 5, observation-shift: true | 0 | 0.01
            type: swaption, expiry: 5Y, length: 5Y, payment-lag: 0                               | 0.1 | -0.03
            type: bermudan, start: 1Y, length: 9Y, exercise: {from: 1Y, to: 9Y}, payment-lag: 0  | 0.1 | -0.19
            """)
    void whatIsLeftOutIsSmall(String terms, double basisShare, double percent) {
        Prices prices = Fmm.create()
                .withPricer("dated", new DatedPricer(basisShare))
                .price(MadeUpMarket.usual(folder).scenario("""
                model: {dynamics: hull-white, mean-reversion: 3%%, volatility: 0.9%%}
                products: {x: {%s, strike: atm}}
                engines: {dated: {method: plug-in}, pde: {method: pde, tolerance: 1e-6}}
                """.formatted(terms)));
        double gap = prices.get("x", "pde").value() / prices.get("x", "dated").value() - 1;
        assertThat(100 * gap).isCloseTo(percent, within(0.005));
    }

    @Test
    void sensitivitiesLawsAndStressesHoldToo() {
        Validation validation = FMM.validate(MadeUpMarket.usual(folder).scenario("""
                model: {dynamics: hull-white, mean-reversion: 3%, volatility: 0.9%}
                products:
                  bermudan: {type: bermudan, start: 1Y, length: 3Y, exercise: {from: 1Y, to: 3Y}, notice: 22, strike: atm, payment-lag: 0, position: short}
                  swaption: {type: swaption, expiry: 2Y, length: 3Y, strike: atm, payment-lag: 0, notionals: [3, 2, 1]}
                  floor: {type: floor, start: 2025-02-03, length: 2Y, strike: atm, payment-lag: 0}
                engines: {dated: {method: plug-in}, pde: {method: pde}}
                stresses: {steep: {twist: 100bp, mean-reversion: -1%}}
                checks:
                  - {type: close-to, engine: dated, reference: pde, relative: 0.01%}
                  - {type: close-to, engine: dated, reference: pde, relative: 0.2%, of: delta}
                  - {type: close-to, engine: dated, reference: pde, relative: 0.2%, of: vega}
                  - {type: parity, engine: pde}
                  - {type: bermudan-bounds, engine: pde}
                  - {type: backward-looking, engine: pde}
                  - {type: strike-shape, engine: pde}
                  - {type: convergence}
                  - {type: convergence, in: time}
                """));
        assertThat(validation.verdict()).as(validation.toString()).isEqualTo(fmm.api.Verdict.PASS);
    }

    /** With no reversion the short rate is Ho and Lee's, and a caplet on the first year has a variance of sigma^2 / 3. */
    @Test
    void onASharedTenorAllGridsAgreeWithTheFormula() {
        double deviation = 0.01 / Math.sqrt(3);
        double caplet = 2 * Distributions.normalCdf(deviation / 2) - 1;
        Command run = Command.validate(folder, "s.yaml", """
                format: 1
                name: tenor
                market: {tenor: [0, 1, 2, 3], forwards: 4%%}
                model: {dynamics: hull-white, mean-reversion: 0, volatility: 1%%}
                products:
                  cap: {type: cap, start: 0, end: 1, strike: atm}
                  swaption: {type: swaption, expiry: 1, end: 3, strike: 4.5%%}
                engines:
                  exact: {method: closed-form}
                  pde: {method: pde}
                  paper: {method: pde, grid: published, reduce: true, tolerance: 2e-3}
                  mc: {method: monte-carlo}
                stresses: {reverting: {mean-reversion: 10%%}}
                checks:
                  - {type: close-to, product: cap, engine: exact, value: %s, relative: 1e-9}
                  - {type: close-to, engine: [pde, paper], reference: exact, relative: 0.5%%}
                  - {type: inside-interval, engine: exact, interval: mc}
                  - {type: martingale}
                """.formatted(caplet));
        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }
}
