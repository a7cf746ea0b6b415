package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.BusinessDayConvention;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.StubConvention;
import com.opengamma.strata.product.swap.type.FixedOvernightSwapConvention;
import fmm.Inputs;
import fmm.market.RateIndex;
import fmm.scenario.Scenario;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dates that fmm infers, against Strata's, around month ends, leap days, weekends and holidays. */
class StrataSchedulesTest {
    private static final int TRADES = Integer.getInteger("fmm.sweep", 400);
    private static final ReferenceData STRATA = ReferenceData.standard();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "ESTR, EUR-FIXED-1Y-ESTR-OIS, 2026-01-31",
        "ESTR, EUR-FIXED-1Y-ESTR-OIS, 2025-04-18",
        "ESTR, EUR-FIXED-1Y-ESTR-OIS, 2025-12-24",
        "SOFR, USD-FIXED-1Y-SOFR-OIS, 2025-08-31",
        "SOFR, USD-FIXED-1Y-SOFR-OIS, 2024-02-29",
        "SONIA, GBP-FIXED-1Y-SONIA-OIS, 2025-08-30"
    })
    void spotIsStratas(RateIndex index, String convention, LocalDate today) {
        LocalDate spot = FixedOvernightSwapConvention.of(convention).calculateSpotDateFromTradeDate(today, STRATA);
        Scenario scenario = Inputs.read(new MadeUpMarket(folder, index, today, false, 0, 1)
                .scenario(XmlSamples.MODEL + "products: {s: {type: swap, length: 1Y, strike: 3%}}"));
        Trade swap = scenario.trades().get(0);
        assertThat(swap.contract().floating().get(0).start()).isEqualTo(spot);
        assertThat(scenario.environment()
                        .bookingOf(swap)
                        .orElseThrow()
                        .market()
                        .today()
                        .spot())
                .isEqualTo(spot);
    }

    /** Strata is told that there is no stub, which fmm has to see for itself. */
    @Test
    void wholePeriodsHaveStratasDates() {
        Random random = new Random(1);
        Map<String, List<LocalDate>> expected = new HashMap<>();
        StringBuilder products = new StringBuilder("products:\n");
        for (int n = 0; n < TRADES; n++) {
            YearMonth month = YearMonth.of(
                    2027 + random.nextInt(3),
                    List.of(1, 2, 2, 3, 5, 8, 8, 11, 12).get(random.nextInt(9)));
            LocalDate start = month.atEndOfMonth().minusDays(random.nextInt(random.nextInt(4) == 0 ? 28 : 4));
            int months = List.of(1, 3, 6, 12).get(random.nextInt(4));
            int length = months * (1 + random.nextInt(9));
            LocalDate end = start.plusMonths(length);
            String adjustment = List.of("ModifiedFollowing", "Following", "Preceding", "NoAdjust")
                    .get(random.nextInt(4));
            String calendar = random.nextBoolean() ? "USGS" : "EUTA+GBLO";
            String ending = random.nextBoolean() ? "end: " + end : "length: " + length + "M";
            products.append(
                    "  t%s: {type: swap, strike: 3%%, start: %s, %s, frequency: %sM, adjustment: %s, calendar: %s}\n"
                            .formatted(n, start, ending, months, adjustment, calendar));
            expected.put(
                    "t" + n,
                    PeriodicSchedule.of(
                                    start,
                                    end,
                                    Frequency.ofMonths(months),
                                    BusinessDayAdjustment.of(
                                            BusinessDayConvention.of(adjustment), HolidayCalendarId.of(calendar)),
                                    StubConvention.NONE,
                                    false)
                            .createAdjustedDates(STRATA));
        }
        Scenario scenario = Inputs.read(MadeUpMarket.usual(folder).scenario(XmlSamples.MODEL + products));
        assertThat(scenario.warnings()).isEmpty();
        assertThat(scenario.trades()).hasSize(TRADES).allSatisfy(trade -> {
            List<AccrualPeriod> leg = trade.contract().floating();
            assertThat(Stream.concat(Stream.of(leg.get(0).start()), leg.stream().map(AccrualPeriod::end)))
                    .as(trade.name())
                    .containsExactlyElementsOf(expected.get(trade.name()));
        });
    }
}
