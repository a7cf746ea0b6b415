package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Command;
import fmm.Inputs;
import fmm.api.Fmm;
import fmm.api.Validation;
import fmm.market.RateIndex;
import fmm.scenario.Scenario;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lookbacks, observation shifts and lockouts against a loop over the days, which a plug-in runs on the dated contract. */
class CompoundingTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "SOFR, 2025-06-16, false, 0",
        "SONIA, 2024-12-24, true, 0.002",
        "ESTR, 2025-04-19, false, 0",
        "TONA, 2031-03-20, true, 0"
    })
    void pricesAndDeltasAgree(RateIndex index, LocalDate today, boolean fixedToday, double basis) {
        MadeUpMarket market = new MadeUpMarket(folder, index, today, fixedToday, basis, 3);
        Random random = new Random(today.toEpochDay());
        // Periods end within days of today, on either side, where fixed, locked and open days meet.
        String products = IntStream.range(0, 40)
                .mapToObj(n ->
                        "  s%s: {type: swap, start: %s, length: %sM, strike: 3%%, frequency: 3M, lookback: %s, observation-shift: %s, lockout: %s, spread: 7bp, adjustment: %s}\n"
                                .formatted(
                                        n,
                                        today.minusMonths(3L * random.nextInt(3))
                                                .plusDays(random.nextInt(25) - 12),
                                        3 + 3 * random.nextInt(5),
                                        random.nextInt(7),
                                        random.nextBoolean(),
                                        random.nextInt(6),
                                        n % 2 == 0 ? "none" : "modified-following"))
                .collect(Collectors.joining());

        Validation validation = Fmm.create()
                .withPricer("loop", new DatedPricer())
                .validate(
                        market.scenario("""
                model: {dynamics: normal, volatility: 1%, correlation: 1}
                engines: {exact: {method: closed-form}, loop: {method: plug-in}}
                checks:
                  - {type: close-to, engine: loop, reference: exact, of-notional: 1e-13}
                  - {type: close-to, engine: loop, reference: exact, of: delta, absolute: 1e-5}
                  - {type: close-to, engine: loop, reference: exact, of: delta NODE, absolute: 1e-5}
                products:
                """.replace("NODE", today.plusMonths(3).toString()) + products));

        assertThat(validation.verdict()).as(validation.toString()).isEqualTo(fmm.api.Verdict.PASS);
        assertThat(validation.checks()).hasSize(120);
    }

    /** Strata's cut-off gives 3.9286% here, as it weighs the locked Friday by one day. */
    @Test
    void aLockedFridayKeepsItsThreeDays() {
        MadeUpMarket market = new MadeUpMarket(folder, RateIndex.SOFR, LocalDate.of(2025, 5, 13), false, 0, 1);
        Command.write(
                folder,
                "fixings.csv",
                market.fixings.keySet().stream().map(day -> day + ",4%").collect(Collectors.joining("\n")));
        Scenario scenario = Inputs.read(
                market.scenario(
                        "model: {volatility: 20%, correlation: 1}\nproducts: {s: {type: swap, start: 2025-02-12, end: 2025-05-12, strike: 0, lockout: 1}}"));
        Trade swap = scenario.trades().get(0);
        assertThat(scenario.environment()
                        .bookingOf(swap)
                        .orElseThrow()
                        .cashFlows(swap)
                        .get(1)
                        .rate())
                .isCloseTo(0.040194, within(5e-7));
    }

    /** SOFR is 2% on Wednesday 27 March 2024, 3% on the Thursday, 5% on the Monday after Good Friday and 7% on the Tuesday. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            start: 2024-03-27, end: 2024-03-29 | 2x1 3x1
            start: 2024-03-29, end: 2024-04-03 | 3x3 5x1 7x1
            start: 2024-03-30, end: 2024-03-31 | 3x1
            start: 2024-03-29, end: 2024-04-03, lookback: 1 | 2x3 3x1 5x1
            start: 2024-03-29, end: 2024-04-03, lockout: 1 | 3x3 5x1 5x1
            start: 2024-03-29, end: 2024-04-03, lookback: 1, observation-shift: true | 3x4 5x1
            """)
    void aBoundWithoutAFixingKeepsThePeriodsOwnDays(String terms, String percentByDays) {
        double growth = 1;
        int days = 0;
        for (String part : percentByDays.split(" ", -1)) {
            int weight = Integer.parseInt(part.substring(2));
            growth *= 1 + Integer.parseInt(part.substring(0, 1)) / 100.0 * weight / 360;
            days += weight;
        }
        MadeUpMarket market = new MadeUpMarket(folder, RateIndex.SOFR, LocalDate.of(2024, 4, 4), false, 0, 1);
        Command.write(
                folder, "fixings.csv", "2024-03-27,2%\n2024-03-28,3%\n2024-04-01,5%\n2024-04-02,7%\n2024-04-03,4%");
        Scenario scenario = Inputs.read(market.scenario(XmlSamples.MODEL
                + "products: {s: {type: swap, strike: 0, frequency: term, adjustment: none, payment-lag: 9, " + terms
                + "}}"));
        Trade swap = scenario.trades().get(0);
        assertThat(scenario.environment()
                        .bookingOf(swap)
                        .orElseThrow()
                        .cashFlows(swap)
                        .get(1)
                        .rate())
                .isCloseTo((growth - 1) * 360 / days, within(1e-12));
    }
}
