package fmm.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.Command;
import fmm.Fixtures;
import fmm.Inputs;
import fmm.check.Verdict;
import fmm.model.Model;
import fmm.product.Side;
import fmm.product.Swaption;
import fmm.quote.Cubes;
import fmm.run.ScenarioResult;
import fmm.trade.MadeUpMarket;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The matrix and the shift, and what stresses and vegas do to a model that is fitted once. */
class TenorFitsTest {
    @TempDir
    private Path folder;

    private static String model(String dynamics, String calibrate, String holds) {
        return "model: {dynamics: %s, correlation: {exponential: 0.05}, volatility: {calibrate: %s, quotes: {file: q.csv, %s}}}\n"
                .formatted(dynamics, calibrate, holds);
    }

    private static double atTheMoney(int expiry, int end, double volatility) {
        return Cubes.annuity(expiry, end) * volatility * Math.sqrt(expiry / (2 * Math.PI));
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal", "lognormal", "cev, beta: 0.5"})
    void oneModelGivesBackTheWholeMatrix(String dynamics) {
        int[][] quotes = {{120, 116, 111}, {117, 111, 107}, {110, 106, 103}};
        Command.write(
                folder,
                "q.csv",
                "Expiry,1Y,2Y,3Y,9Y\n6M,1,1,1,1\n1Y,120,116,111,1\n2Y,117,111,107,1\n3Y,110,106,103,1\n");
        Path file = Cubes.onTenor(
                folder, 6, model(dynamics, "matrix", Cubes.NORMAL) + "products: {b: {type: bond, maturity: 1Y}}\n");
        Model model = Fixtures.model(Inputs.read(file));

        for (int expiry = 1; expiry <= 3; expiry++) {
            for (int length = 1; length <= 3; length++) {
                assertThat(Fixtures.price(
                                        Fixtures.autoPde(1e-3),
                                        model,
                                        new Swaption(Side.PAYER, expiry, expiry + length, 0.04))
                                .value())
                        .isCloseTo(
                                atTheMoney(expiry, expiry + length, 1e-4 * quotes[expiry - 1][length - 1]),
                                withinPercentage(0.3));
            }
        }
        assertThat(Inputs.read(file).notes()).contains("The volatilities are calibrated to 9 normal quotes in q.csv.");
    }

    /** No volatilities give a two-year swap so much more than both of its years. */
    @Test
    void aMatrixThatCannotBeFittedDoesNotPass() {
        Command.write(folder, "q.csv", "Expiry,1Y,2Y\n1Y,100,200\n2Y,100,100\n");
        ScenarioResult result = Cubes.run(Cubes.onTenor(folder, 3, model("normal", "matrix", Cubes.NORMAL) + """
                products: {b: {type: bond, maturity: 1Y}}
                engines: {x: {method: closed-form}}
                checks: [{type: band, low: 0, high: 1}]
                """));

        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.notPassed()).allMatch(check -> check.check().type().equals("calibration"));
    }

    /** The smile is that of Black's formula with a shift of 3%, by Hagan's expansion of its normal volatility. */
    @ParameterizedTest
    @ValueSource(strings = {"coterminal", "matrix", "each-trade"})
    void theShiftOfASmileIsFoundAgain(String calibrate) {
        StringBuilder rows = new StringBuilder("Expiry,Length,Offset,Vol\n");
        for (String node : List.of("1Y,1Y", "1Y,2Y", "2Y,1Y")) {
            for (int offset = -200; offset <= 200; offset += 25) {
                double normal = 0.14 * (offset == 0 ? 700 : offset / Math.log(1 + offset / 700.0));
                rows.append("%s,%sbp,%s\n".formatted(node, offset, normal));
            }
        }
        Command.write(folder, "q.csv", rows.toString());
        ScenarioResult result = Cubes.run(
                Cubes.onTenor(folder, 3, model("shifted-lognormal, shift: calibrate", calibrate, Cubes.NORMAL) + """
                products: {e: {type: swaption, expiry: 1Y, end: 3Y, strike: 5%}}
                engines: {pde: {method: pde}, market: {method: market-formula}}
                checks: [{type: close-to, engine: pde, reference: market, relative: 1%}]
                """));
        Model model = result.fits().isEmpty()
                ? Fixtures.model(result.scenario())
                : result.fits().get(0).calibration().model();

        assertThat(model.dynamics().shift(2)).isCloseTo(0.03, within(2e-4));
        assertThat(result.notPassed()).isEmpty();
        assertThat(result.scenario().notes()).anyMatch(note -> note.contains("cannot fit both wings"));
    }

    @Test
    void aWholeTenorIsFittedAgainOnlyWhenAStressAsks() {
        Command.write(folder, "q.csv", "Expiry,1Y,2Y\n1Y,100,100\n2Y,100,100\n");
        ScenarioResult result =
                Cubes.run(Cubes.onTenor(folder, 3, model("lognormal", "coterminal", Cubes.NORMAL) + """
                products: {e: {type: swaption, expiry: 2Y, end: 3Y, strike: 5%}, atm: {type: swaption, expiry: 2Y, end: 3Y, strike: atm}}
                engines: {x: {method: closed-form}}
                sensitivities: [quote-vega]
                stresses:
                  kept: {parallel: 1%}
                  again: {parallel: 1%, recalibrate: true}
                  dearer: {scale-quotes: 1.1}
                """));
        double refitted = Math.pow(1.05, -3) * 0.01 * Math.sqrt(2 / (2 * Math.PI));

        assertThat(result.varied().get(0).valuations().get(0).price().value())
                .isCloseTo(1.25 * refitted, withinPercentage(1e-6));
        assertThat(result.varied().get(1).valuations().get(0).price().value())
                .isCloseTo(refitted, withinPercentage(1e-6));
        assertThat(result.varied().get(2).valuations().get(1).price().value())
                .isCloseTo(atTheMoney(2, 3, 0.011), withinPercentage(1e-6));
        assertThat(MadeUpMarket.sensitivity(result, "atm", "x", "quote-vega")
                        .orElseThrow()
                        .value())
                .isCloseTo(atTheMoney(2, 3, 1), withinPercentage(1e-3));
    }

    /** The formula alone misses these by 0.6% to 1.2%. A stress that keeps the volatility must keep the polished one. */
    @Test
    void highBlackVolatilitiesArePolished() {
        Command.write(folder, "q.csv", "Expiry,1Y,30Y\n1Y,80%,80%\n30Y,80%,80%\n");
        ScenarioResult result = Cubes.run(
                Cubes.onTenor(folder, 10, model("lognormal", "coterminal", "holds: black-volatilities") + """
                products: {e: {type: swaption, side: receiver, expiry: 6Y, end: 10Y, strike: atm}}
                engines: {mc: {method: monte-carlo, paths: 65536, steps: 8, sampling: sobol, seed: 5}}
                stresses: {decay: {decay: {power: 2}}}
                """));
        double black = Cubes.annuity(6, 10) * 0.04 * Erf.erf(0.8 * Math.sqrt(6.0 / 8));

        assertThat(MadeUpMarket.price(result, "e", "mc").value()).isCloseTo(black, withinPercentage(0.25));
        assertThat(result.varied().get(0).valuations().get(0).price().value()).isCloseTo(black, withinPercentage(0.25));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        model: {dynamics: shifted-lognormal, shift: calibrate, volatility: 20%, correlation: 1} | but the volatility is not calibrated
        model: {dynamics: shifted-lognormal, shift: calibrate, volatility: {calibrate: matrix, QUOTES}, correlation: 1} | there is no smile
        model: {dynamics: hull-white, mean-reversion: 0, volatility: {calibrate: matrix, QUOTES}} | Use 'calibrate: each-trade'
        model: {volatility: 20%, correlation: 1};stresses: {s: {scale-quotes: 2}} | needs a calibrated model
        model: {dynamics: shifted-lognormal, shift: calibrate, volatility: {calibrate: each-trade, QUOTES}, correlation: 1};stresses: {s: {volatility: 9%}} | needs 'shift'
        model: {volatility: 20%, correlation: 1};sensitivities: [quote-vega] | not calibrated to quotes
        model: {volatility: {calibrate: matrix, QUOTES}, correlation: 1};stresses: {s: {shift-quotes: -200bp}} | comes to -100bp
        model: {volatility: {calibrate: matrix, QUOTES}, correlation: 1};stresses: {s: {recalibrate: true}} | changes nothing
        model: {volatility: {calibrate: each-trade, QUOTES}, correlation: 1};stresses: {s: {parallel: 1%, recalibrate: false}} | always fitted
        """)
    void whatCannotBeMeantIsRefused(String lines, String message) {
        Command.write(folder, "q.csv", "Expiry,1Y,2Y\n1Y,100,100\n2Y,100,100\n");
        Path file = Cubes.onTenor(
                folder,
                3,
                lines.replace("QUOTES", "quotes: {file: q.csv, " + Cubes.NORMAL + "}")
                                .replace(';', '\n') + "\nproducts: {b: {type: bond, maturity: 1Y}}\n");

        assertThat(Inputs.problems(file)).singleElement().asString().contains(message);
    }

    /** The second period's caplet is quoted at 80bp by the caps, and at 103.5bp by its swaption. */
    @ParameterizedTest
    @ValueSource(strings = {"coterminal", "matrix", "'caplets', strike: 4%"})
    void eachCalibrationFindsItsOwnQuotesAmongSeveralFiles(String calibrate) {
        String volatility = Cubes.eachTrade(folder).replace("each-trade", calibrate);
        Command.write(folder, "caps.csv", "Maturity,3%,5%\n1Y,80,80\n2Y,80,80\n");
        Model model = Fixtures.model(Inputs.read(Cubes.onTenor(
                folder,
                2,
                "model: {dynamics: normal, correlation: 1, volatility: " + volatility
                        + "}\nproducts: {b: {type: bond, maturity: 1Y}}\n")));

        assertThat(model.volatility().at(2, 1, 0, model.tenor()))
                .isCloseTo(calibrate.contains("caplets") ? 0.008 : Cubes.volatility(1, 1, 0), withinPercentage(0.01));
    }
}
