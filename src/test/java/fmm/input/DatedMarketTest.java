package fmm.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Command;
import fmm.Fixtures;
import fmm.Inputs;
import fmm.market.Market;
import fmm.market.Tenor;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DatedMarketTest {
    private static final String FLAT = "forwards: 3%";

    @TempDir
    private Path folder;

    private Market market(String asOf, String index, String tenor, String rates) {
        return Fixtures.model(Inputs.read(scenario(asOf, index, tenor, rates))).market();
    }

    private Path scenario(String asOf, String index, String tenor, String rates) {
        return Command.write(folder, "s.yaml", """
                        format: 1
                        name: dated
                        market: {as-of: %s, index: %s, tenor: %s, %s}
                        model: {dynamics: normal, volatility: 1%%, correlation: 0.5}
                        products: {bond: {type: bond, maturity: T1}}
                        """.formatted(asOf, index, tenor, rates));
    }

    /** From 2025-01-15, whose anniversaries here are business days 181, 365 and 546 days on. */
    private Market onCurve(String csv, String keys) {
        Command.write(folder, "c.csv", csv.replace('/', '\n'));
        return market("2025-01-15", "ESTR", "{every: 6M, until: 18M}", "curve: {file: c.csv, " + keys + "}");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        # Independence Day; 1 May; the late summer bank holiday; the Swiss National Day; Culture Day; a month's end.
        SOFR,  2025-04-04, 2025-07-07, 94, 360
        ESTR,  2024-02-01, 2024-05-02, 91, 360
        SONIA, 2023-05-28, 2023-08-29, 93, 365
        SARON, 2025-05-01, 2025-08-04, 95, 360
        TONA,  2023-08-03, 2023-11-06, 95, 365
        SOFR,  2025-05-30, 2025-08-29, 91, 360
        """)
    void eachIndexHasItsCalendarAndDayCount(String index, String asOf, LocalDate end, double days, double basis) {
        Tenor tenor = market(asOf, index, "[0, 3M]", FLAT).tenor();
        assertThat(tenor.schedule().dates()).endsWith(end);
        assertThat(tenor.accrual(1)).isEqualTo(days / basis);
        assertThat(tenor.time(1)).isEqualTo(days / 365);
    }

    @Test
    void oneAdjustmentDoesNotCarryIntoTheNext() {
        assertThat(market("2025-06-16", "SOFR", "{every: 1Y, until: 6Y}", FLAT)
                        .tenor()
                        .schedule()
                        .dates())
                .map(LocalDate::toString)
                .endsWith("2029-06-18", "2030-06-17", "2031-06-16");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Date,DF/2025-07-15,0.99/2026-07-15,0.96                                | holds: discount-factors
        Tenor,DF/18M,0.96/6M,0.99/0,1                                          | holds: discount-factors
        Tenor (months),Zero rate,Discount factor/6,2.0,0.99/18,2.7,0.96       | holds: discount-factors
        Tenor,Maturity,DF/1Y,2025-07-15,0.99/2Y,2026-07-15,0.96                | holds: discount-factors
        Tenor,DF (EUR),DF (USD)/6M,0.99,0.9/18M,0.96,0.8                       | holds: discount-factors, column: df (eur)
        6M,0.99/1Y6M,0.96                                                      | holds: discount-factors
        #Tenor,Date,A,B/1Y,2025-07-15,0.9,0.99/2Y,2026-07-15,0.8,0.96          | holds: discount-factors, column: B
        Curve Name,Date,Value/A,2025-07-15,0.9/B,2025-07-15,0.99//B,2026-07-15,0.96 | holds: discount-factors, column: b
        As of,Tenor,DF/2025-01-14,6M,0.9/2025-01-15,6M,0.99/2025-01-15,18M,0.96 | holds: discount-factors
        """)
    void nodesAreKeptAndJoinedLogLinearly(String csv, String keys) {
        Market market = onCurve(csv, keys);
        assertThat(market.discount(1)).isCloseTo(0.99, within(1e-15));
        assertThat(market.discount(2)).isCloseTo(0.99 * Math.pow(0.96 / 0.99, 184.0 / 365), within(1e-15));
        assertThat(market.discount(3)).isCloseTo(0.96, within(1e-15));
        assertThat(market.forward(1)).isCloseTo((1 / 0.99 - 1) * 360 / 181, within(1e-15));
    }

    static Stream<Arguments> zeroRates() {
        return Stream.of(
                Arguments.of("Rate/18M,0.03", "", Math.exp(-0.03 * 546 / 365)),
                Arguments.of("Rate/18M,-0.5%", "", Math.exp(0.005 * 546 / 365)),
                Arguments.of("Discount factor,Rate,Spot rate/18M,0.9,0.05,0.03", "", Math.exp(-0.03 * 546 / 365)),
                Arguments.of("Rate (%)/18M,3", "", Math.exp(-0.03 * 546 / 365)),
                Arguments.of("Rate/18M,300", ", unit: bp, compounding: annual", Math.pow(1.03, -546.0 / 365)),
                Arguments.of(
                        "Rate/18M,3",
                        ", unit: percent, compounding: semi-annual, day-count: 30E/360",
                        Math.pow(1.015, -3)),
                Arguments.of("Rate/18M,3%", ", compounding: simple, day-count: ACT/360", 1 / (1 + 0.03 * 546 / 360)));
    }

    @ParameterizedTest
    @MethodSource("zeroRates")
    void zeroRatesFollowTheirConventions(String csv, String keys, double discount) {
        assertThat(onCurve("Tenor," + csv, "holds: zero-rates" + keys).discount(3))
                .isCloseTo(discount, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Rate (bp)/2Y,12                  | unit: percent      | not in the scenario's 'unit: percent'
        Rate/2Y,0.21                     | compounding: annual | ambiguous without a unit
        Rate (EUR)/2Y,3%                 | column: Rate (USD) | no such column
        Rate,Compounding/2Y,3%,Annual    | unit: percent      | State 'compounding'
        Bid,Ask/2Y,3%,3.1%               | unit: percent      | which column holds the zero rates: Bid, Ask
        """)
    void aCurveThatMayMeanSomethingElseIsRefused(String csv, String key, String message) {
        Command.write(folder, "c.csv", "Tenor," + csv.replace('/', '\n'));
        assertThat(Inputs.problems(scenario(
                        "2025-01-15", "TONA", "[0, 1Y]", "curve: {file: c.csv, holds: zero-rates, " + key + "}")))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void overnightAndTomorrowNextAreBusinessDays() {
        assertThat(market("2025-05-30", "SOFR", "[0, ON, TN, 1W]", FLAT)
                        .tenor()
                        .schedule()
                        .dates())
                .map(LocalDate::toString)
                .endsWith("2025-06-02", "2025-06-03", "2025-06-06");
    }
}
