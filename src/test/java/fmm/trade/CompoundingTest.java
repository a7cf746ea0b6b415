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
                        "  s%s: {type: swap, start: %s, length: %sM, strike: 3%%, frequency: 3M, lookback: %s, observation-shift: %s, lockout: %s, spread: 7bp}\n"
                                .formatted(
                                        n,
                                        today.minusMonths(3L * random.nextInt(3))
                                                .plusDays(random.nextInt(25) - 12),
                                        3 + 3 * random.nextInt(5),
                                        random.nextInt(7),
                                        random.nextBoolean(),
                                        random.nextInt(6)))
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
}
