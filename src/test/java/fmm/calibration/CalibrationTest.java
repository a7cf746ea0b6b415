package fmm.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.Command;
import fmm.Fixtures;
import fmm.Inputs;
import fmm.engine.Price;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.product.CapFloor;
import fmm.product.Side;
import fmm.product.Swaption;
import fmm.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
    private static final String COTERMINAL = "calibrate: coterminal";
    private static final String NORMAL = "holds: normal-volatilities, unit: bp";
    private static final String MATRIX = "Expiry,1Y,2Y,3Y/1Y,110,105,100/2Y,104,98,96/3Y,95,93,91";

    @TempDir
    private Path folder;

    private Path scenario(int years, String dynamics, String calibrate, String quotes, String csv) {
        Command.write(folder, "q.csv", csv.contains("\n") ? csv : csv.replace('/', '\n'));
        return Command.write(folder, "s.yaml", """
                format: 1
                name: calibrated
                market: {tenor: {every: 1Y, until: %sY}, forwards: 4%%}
                model: {dynamics: %s, correlation: {exponential: 0.05}, volatility: {%s, quotes: {file: q.csv, %s}}}
                products: {bond: {type: bond, maturity: T1}}
                engines: {exact: {method: closed-form}}
                checks:
                  - {type: band, low: 0.96, high: 0.97}
                """.formatted(years, dynamics, calibrate, quotes));
    }

    private static Model model(Path scenario) {
        return Fixtures.model(Inputs.read(scenario));
    }

    private static List<Double> volatilities(Model model) {
        return ((Volatility.Constant) model.volatility()).values();
    }

    private static double annuity(int start, int end) {
        return (Math.pow(1.04, -start) - Math.pow(1.04, -end)) / 0.04;
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal", "lognormal", "'shifted-lognormal', shift: 2%", "cev, beta: 0.5"})
    void thePdeGivesBackBacheliersPriceOfEachQuote(String dynamics) {
        Model model = model(scenario(4, dynamics, COTERMINAL, NORMAL, MATRIX));
        double[] quotes = {0.0100, 0.0098, 0.0095};
        for (int expiry = 1; expiry <= 3; expiry++) {
            double quoted = annuity(expiry, 4) * quotes[expiry - 1] * Math.sqrt(expiry / (2 * Math.PI));
            Price price = Fixtures.price(Fixtures.autoPde(1e-5), model, new Swaption(Side.PAYER, expiry, 4, 0.04));
            assertThat(price.value()).isCloseTo(quoted, withinPercentage(0.005));
        }
        assertThat(volatilities(model).get(0)).isEqualTo(volatilities(model).get(1));
    }

    /** Freezing the swap rate's variance on today's curve would miss this by about 1%. */
    @Test
    void aLongSwaptionOnLognormalRatesIsFittedToo() {
        Model model = model(scenario(
                30, "lognormal", COTERMINAL, "holds: black-volatilities", "Expiry,1Y,30Y/1Y,25%,25%/30Y,25%,25%"));
        Swaption swaption = new Swaption(Side.PAYER, 10, 30, 0.04);
        double black = annuity(10, 30) * 0.04 * Erf.erf(0.25 * Math.sqrt(10.0 / 8));
        assertThat(Fixtures.price(Fixtures.autoPde(1e-3), model, swaption).value())
                .isCloseTo(black, withinPercentage(0.4));
    }

    static Stream<String> theSameQuotes() {
        return Stream.of(
                "Length \\ Expiry,1Y,2Y,3Y/1Y,110,104,95/2Y,105,98,93/3Y,100,96,91",
                ";1Yr;2Yr;3Yr/12Mo;110;105;100/2Yr;104;98,0;96/3Yr;95;93;91",
                "Tail \\ Option expiry,1Y,2Y,3Y/1Y,110,104,95/2Y,105,98,93/3Y,100,96,91",
                "Expiry,Length,Strike offset,Vol/3Y,1Y,0,95/2Y,2Y,200,120/2Y,2Y,ATM,98/1Y,3Y,0,100",
                "Expiry,Swap tenor,Vol/3Y,1Y,95/2Y,2Y,98/1Y,3Y,100",
                """
                2025-01-15 SWAPTION/RATE_NVOL/EUR/1Y/3Y/ATM 100
                2025-01-15 SWAPTION/RATE_NVOL/EUR/1Y/3Y/Smile/0.01 7
                2025-01-15 SWAPTION/RATE_LNVOL/EUR/2Y/2Y/ATM 25
                2025-01-15 SWAPTION/RATE_NVOL/EUR/2Y/2Y/ATM 98
                2025-01-15 IR_SWAP/RATE/EUR/2D/1D/2Y 0.04
                2025-01-15 SWAPTION/RATE_NVOL/EUR/3Y/1Y/ATM 95
                """);
    }

    @ParameterizedTest
    @MethodSource("theSameQuotes")
    void theLayoutDoesNotMatter(String csv) {
        assertThat(model(scenario(4, "normal", COTERMINAL, NORMAL, csv)))
                .isEqualTo(model(scenario(4, "normal", COTERMINAL, NORMAL, MATRIX)));
    }

    @Test
    void aCapletQuoteInTheModelsOwnConventionIsItsRatesVolatility() {
        Model model = model(scenario(
                3,
                "lognormal",
                "calibrate: caplets, strike: 3.5%",
                "holds: black-volatilities, unit: percent",
                "Expiry,3%,4%/1Y,32,28/2Y,26,24"));
        assertThat(volatilities(model).get(1)).isCloseTo(0.30, within(1e-10));
        assertThat(volatilities(model).get(2)).isCloseTo(0.25, within(1e-10));
    }

    /** At the money a normal caplet is worth its deviation times a constant, so the stripping can be done by hand. */
    @Test
    void capsAreStrippedByMaturity() {
        Model model =
                model(scenario(2, "normal", "calibrate: caplets, strike: 4%", NORMAL, "Maturity,4%/1Y,80/2Y,100"));
        double first = annuity(0, 1) * Math.sqrt(1.0 / 3);
        double second = annuity(1, 2) * Math.sqrt(4.0 / 3);
        assertThat(volatilities(model).get(0)).isCloseTo(0.008, within(1e-10));
        assertThat(volatilities(model).get(1))
                .isCloseTo((0.01 * (first + second) - 0.008 * first) / second, within(1e-10));
    }

    @Test
    void interpolationIsShown() {
        Scenario read = Inputs.read(scenario(4, "normal", COTERMINAL, NORMAL, MATRIX.replace(",98,", ",,")));
        assertThat(read.notes())
                .contains(
                        "The volatility of the 2Y x 2Y swaption (100bp) is interpolated between the 2Y x 1Y swaption, the 2Y x 3Y swaption.",
                        "No quote reaches R1, so it takes the volatility of R2.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        5 | normal    | ,98,  | ,98,  | no quote for the 1Y x 4Y swaption, the 4Y x 1Y swaption
        4 | normal    | ,98,  | ,30,  | no volatility reaches the quote of the 2Y x 2Y swaption (30bp)
        4 | lognormal | 3Y,95 | 3Y,900 | 3Y x 1Y swaption (900bp), which is more than these dynamics can give
        """)
    void aMissingOrUnreachableQuoteIsNamed(int years, String dynamics, String old, String replacement, String message) {
        assertThat(Inputs.problems(scenario(years, dynamics, COTERMINAL, NORMAL, MATRIX.replace(old, replacement))))
                .singleElement()
                .asString()
                .contains("s.yaml:4", message);
    }

    @Test
    void theGapAllowedCanBeStated() throws IOException {
        String text = Files.readString(scenario(4, "normal", COTERMINAL, NORMAL, MATRIX));
        assertThat(Command.validate(folder, "s.yaml", text + "  - {type: calibration, absolute: 0.2bp}\n")
                        .status())
                .isZero();
        assertThat(Command.results(folder).findValues("quote"))
                .map(quote -> quote.get("market").asDouble())
                .containsExactly(0.01, 0.0098, 0.0095);
        assertThat(Command.validate(folder, "s.yaml", text + "  - {type: calibration, absolute: 1e-12}\n")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void aQuotedCapHasOnePremiumWhateverTheDecay() {
        CapFloor cap = new CapFloor(Side.PAYER, 0, 2, 0.04, CapFloor.Looking.BACKWARD);
        double premium = 0.01
                * (annuity(0, 1) * Math.sqrt(1.0 / 3) + annuity(1, 2) * Math.sqrt(4.0 / 3))
                / Math.sqrt(2 * Math.PI);
        Model model = model(scenario(
                2, "normal, decay: {power: 3}", "calibrate: caplets, strike: 4%", NORMAL, "Maturity,4%/2Y,100"));
        assertThat(ClosedFormEngine.exactPrice(model, cap)).isCloseTo(premium, within(1e-12));
    }

    @Test
    void aCapFarOutOfTheMoneyIsConfirmedToo() {
        Path file = scenario(2, "normal", "calibrate: caplets, strike: 0%", NORMAL, "Maturity,0%/1Y,100/2Y,100");
        assertThat(Command.run("validate", file, "--out", folder.resolve("report"))
                        .out())
                .contains("PASS: 1 scenario, 3 checks");
    }

    @Test
    void overnightCapsOutrankThoseOnATermRate() {
        String rows = "CAPFLOOR/RATE_NVOL/EUR/2Y/6M/0/0/0.04,70\nCAPFLOOR/RATE_NVOL/EUR/2Y/1D/0/0/0.04,90\n";
        assertThat(volatilities(model(scenario(2, "normal", "calibrate: caplets, strike: 4%", NORMAL, rows)))
                        .get(1))
                .isCloseTo(0.009, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Strike \\ Expiry,1Y,2Y\n0.03,20,20\n",
                "CAPFLOOR/RATE_SLNVOL/EUR/2Y/1D/0/0/0.04,20\nCAPFLOOR/SHIFT/EUR/1D,0.03\n"
            })
    void quotesThatMeanSomethingElseAreRefused(String csv) {
        assertThat(Inputs.problems(scenario(
                        2, "normal", "calibrate: caplets", "holds: black-volatilities, unit: percent, shift: 1%", csv)))
                .singleElement()
                .asString()
                .startsWith("q.csv:");
    }
}
