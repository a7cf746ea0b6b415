package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.Command;
import fmm.Inputs;
import fmm.market.RateIndex;
import fmm.run.ScenarioResult;
import fmm.scenario.Scenario;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a price must not depend on, and how it must depend on the strike, whatever the fit. */
class OneMarketOnePriceTest {
    private static final String HULL_WHITE = "dynamics: hull-white, mean-reversion: 3%";
    private static final List<Integer> YEARS = List.of(1, 2, 3, 5, 10);

    @TempDir
    private Path folder;

    private MadeUpMarket market;

    /** A smile that no model makes, once by offset and once by strike. */
    @BeforeEach
    void write() {
        market = new MadeUpMarket(folder, RateIndex.ESTR, LocalDate.of(2025, 6, 16), false, -0.002, 3);
        market.zeroRates.replaceAll((node, rate) -> 0.01 + 0.03 * (1 - Math.exp(-market.time(node) / 4)));
        market.writeCurve("curve.csv", market.zeroRates);
        Command.write(folder, "fixings.csv", "Date,Rate (%)\n2025-06-13,1.05\n");
        List<Trade> atTheMoney = Inputs.read(market.scenario("model: {" + HULL_WHITE + ", volatility: 1%}\nproducts:\n"
                        + YEARS.stream()
                                .flatMap(expiry -> YEARS.stream()
                                        .map(length ->
                                                "  %sY,%sY: {type: swaption, expiry: %1$sY, length: %2$sY, strike: atm}\n"
                                                        .formatted(expiry, length)))
                                .collect(Collectors.joining())))
                .trades();
        StringBuilder offsets = new StringBuilder("Expiry,Length,Offset,Volatility\n");
        StringBuilder strikes = new StringBuilder("Expiry,Length,Strike,Volatility\n");
        for (int node = 0; node < atTheMoney.size(); node++) {
            Trade trade = atTheMoney.get(node);
            for (int offset : List.of(-300, -150, -50, 0, 50, 150, 300)) {
                double volatility = 105 - 0.5 * node + offset / 25.0 + offset * offset / 4000.0;
                offsets.append("%s,%s,%s\n".formatted(trade.name(), offset == 0 ? "ATM" : offset + "bp", volatility));
                strikes.append("%s,%s,%s\n"
                        .formatted(
                                trade.name(), offset == 0 ? "ATM" : 1e4 * trade.strike() + offset + "bp", volatility));
            }
        }
        Command.write(folder, "offsets.csv", offsets.toString());
        Command.write(folder, "strikes.csv", strikes.toString());
    }

    private static String quotes(String layout) {
        return "{file: %s.csv, holds: normal-volatilities, unit: bp, extrapolate: flat, strikes: %s}"
                .formatted(layout, layout.equals("strikes") ? "absolute" : "offsets");
    }

    private static String fitted(String dynamics, String quotes) {
        return "model: {" + dynamics + ", volatility: {calibrate: each-trade, quotes: " + quotes + "}}\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type: swaption, expiry: 1Y, length: 5Y, strike: 4.5%",
                "type: swaption, expiry: 18M, length: 4Y, strike: 2%, side: receiver, frequency: 3M, fixed-day-count: 30/360 ISDA",
                "type: swaption, expiry: 1Y, start: 2027-06-15, length: 2Y, strike: 4.5%",
                "type: swaption, expiry: 1Y, length: 5Y, strike: 5%, notionals: [5, 4, 3, 2, 1]",
                "type: swaption, expiry: 1Y, length: 5Y, strike: 5.5%, notionals: [1, 2, 3, 4, 5]",
                "type: cap, start: 1Y, length: 3Y, strike: 4.5%"
            })
    void aCubeByStrikeGivesThePriceOfTheSameCubeByOffset(String trade) {
        String rest = "engines: {exact: {method: closed-form}, formula: {method: market-formula}}\nproducts: {x: {"
                + trade + "}}\n";
        ScenarioResult byOffset = market.run(fitted(HULL_WHITE, quotes("offsets")) + rest);
        ScenarioResult byStrike = market.run(fitted(HULL_WHITE, quotes("strikes")) + rest);
        for (String engine : List.of("exact", "formula")) {
            assertThat(MadeUpMarket.price(byStrike, "x", engine).value())
                    .as(engine)
                    .isCloseTo(MadeUpMarket.price(byOffset, "x", engine).value(), withinPercentage(0.15));
        }
    }

    /** Act/365F at 3.65% and Act/360 at 3.6% are the same cash flows, so no model is needed to say that. */
    @ParameterizedTest
    @ValueSource(strings = {"type: swaption, expiry: 2Y", "type: bermudan, start: 2Y, exercise: {from: 2Y, to: 6Y}"})
    void theSameCashFlowsHaveOnePriceHoweverTheyAreBooked(String option) {
        String rest =
                "engines: {pde: {method: pde}}\nproducts:\n  a: {%s, length: 5Y, strike: 3.6%%}\n  b: {%1$s, length: 5Y, strike: 3.65%%, fixed-day-count: Act/365F}\n"
                        .formatted(option);
        ScenarioResult result = market.run(fitted(HULL_WHITE, quotes("offsets")) + rest);
        assertThat(MadeUpMarket.price(result, "b", "pde").value())
                .isCloseTo(MadeUpMarket.price(result, "a", "pde").value(), withinPercentage(0.03));
        assertThat(result.scenario().warnings()).isEmpty();

        ScenarioResult lent = market.run(fitted(HULL_WHITE, quotes("offsets") + ", fit-to: trade") + rest);
        assertThat(MadeUpMarket.price(lent, "b", "pde").value())
                .isLessThan(0.997 * MadeUpMarket.price(lent, "a", "pde").value());
        assertThat(lent.scenario().warnings()).isEmpty();
        assertThat(lent.scenario().notes())
                .anyMatch(note -> note.matches(".*gives these its volatility: b \\(about .*% low\\)\\."));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"dynamics: normal, correlation: 0.9", "dynamics: shifted-lognormal, shift: 3%, correlation: 1"})
    void otherDynamicsWarnOfEachTradeThatTheyCannotCarryAQuoteTo(String dynamics) {
        List<String> warnings = Inputs.read(market.scenario(fitted(dynamics, quotes("offsets")) + """
                products:
                  plain: {type: swaption, expiry: 2Y, length: 5Y, strike: atm}
                  quarterly: {type: swaption, expiry: 2Y, length: 5Y, strike: atm, frequency: 3M}
                  basis: {type: swaption, expiry: 2Y, length: 5Y, strike: atm, fixed-day-count: 30/360 ISDA}
                  late: {type: swaption, expiry: 1Y, start: 2027-06-15, length: 2Y, strike: atm}
                  amortiser: {type: swaption, expiry: 2Y, length: 3Y, strike: atm, notionals: [3, 2, 1]}
                  cap: {type: cap, start: 1Y, length: 3Y, strike: atm}
                """))
                .warnings();
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("quarterly (about", "basis (about 1.5% low)", "late", "amortiser", "cap (about")
                .doesNotContain("plain");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dynamics: hull-white, mean-reversion: 3%               | black-volatilities | 30%   | 10Y | 5Y | 3M
            dynamics: shifted-lognormal, shift: 1%, correlation: 1 | black-volatilities | 30%   | 10Y | 1Y | 1Y
            dynamics: hull-white, mean-reversion: 3%               | normal-volatilities | 70bp | 1Y  | 5Y | 6M
            dynamics: lognormal, correlation: 1                    | normal-volatilities | 40bp | 1Y  | 1Y | 1Y
            """)
    void aReceiverRisesWithItsStrikeWithoutAJump(
            String dynamics, String holds, String quote, String expiry, String length, String frequency) {
        Command.write(folder, "flat.csv", "Expiry,1Y,10Y\n1Y,%s,%1$s\n12Y,%1$s,%1$s\n".formatted(quote));
        // Closely spaced, from beyond where the fit stops following the strike up to the money.
        List<Double> strikes =
                IntStream.range(0, 120).mapToObj(n -> 4e-4 * Math.pow(1.04, n)).toList();
        ScenarioResult result = market.run(fitted(dynamics, "{file: flat.csv, holds: " + holds + "}")
                + "engines: {exact: {method: closed-form}, formula: {method: market-formula}}\nproducts:\n"
                + IntStream.range(0, strikes.size())
                        .mapToObj(n ->
                                "  k%s: {type: swaption, side: receiver, expiry: %s, length: %s, frequency: %s, strike: %s}\n"
                                        .formatted(n, expiry, length, frequency, strikes.get(n)))
                        .collect(Collectors.joining()));
        for (int n = 1; n < strikes.size(); n++) {
            double rise = MadeUpMarket.price(result, "k" + n, "exact").value()
                    - MadeUpMarket.price(result, "k" + (n - 1), "exact").value();
            double quoted = MadeUpMarket.price(result, "k" + n, "formula").value()
                    - MadeUpMarket.price(result, "k" + (n - 1), "formula").value();
            assertThat(rise).as("at %s", strikes.get(n)).isBetween(0.0, 2 * quoted + 2e-7);
        }
    }

    @Test
    void theCalibrationCheckNamesTheStrikeThatWasFitted() {
        Command run = market.validate(
                fitted(HULL_WHITE, quotes("offsets"))
                        + "products: {x: {type: swaption, expiry: 1Y, length: 2Y, strike: 15%}}\nengines: {exact: {method: closed-form}}\nchecks: [{type: band, low: 0, high: 1e-6}]\n");
        assertThat(run.out()).containsPattern("pass  calibration: .* swaption at 15%, fitted at 8\\.\\d+%");
    }

    @Test
    void aCheckThatAnApproximationCouldUseUpIsPointedOut() {
        Command.write(folder, "prices.csv", "Trade,NPV\nx,1\n");
        Function<String, Scenario> checked =
                check -> Inputs.read(market.scenario(fitted(HULL_WHITE, quotes("offsets")) + """
                products: {x: {type: swaption, expiry: 2Y, length: 5Y, strike: atm, frequency: 3M, notional: 1e7}}
                engines: {desk: {method: external, file: prices.csv}, exact: {method: closed-form}, formula: {method: market-formula}}
                checks: [{type: close-to, engine: desk, %s}]
                """.formatted(check)));
        assertThat(checked.apply("reference: formula, relative: 0.5%").warnings())
                .singleElement()
                .asString()
                .contains("by a rule of thumb", "x (about");
        assertThat(checked.apply("reference: formula, relative: 5%").warnings()).isEmpty();
        assertThat(checked.apply("reference: exact, relative: 0.01%").notes())
                .anyMatch(note -> note.contains("convexity of a payment lag"));
        assertThat(checked.apply("reference: exact, relative: 0.5%").notes())
                .noneMatch(note -> note.contains("convexity"));
        assertThat(Inputs.read(market.scenario("""
                model: {dynamics: normal, volatility: 1%, correlation: 1}
                products: {x: {type: swaption, expiry: 2Y, length: 5Y, strike: atm, frequency: 3M, fixed-frequency: 1Y}}
                engines: {desk: {method: external, file: prices.csv}, pde: {method: pde}}
                checks: [{type: close-to, engine: desk, reference: pde, relative: 1%}]
                """)).notes())
                .anyMatch(note -> note.contains("compounds to a higher one") && note.endsWith(": x."));
    }
}
