package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;

import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.HolidayCalendar;
import fmm.Inputs;
import fmm.market.RateIndex;
import fmm.scenario.Scenario;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Blotters show a trade's dates after adjustment, which must not give it a stub or another roll day unremarked. */
class AdjustedEndsTest {
    @TempDir
    private Path folder;

    private Scenario read(CharSequence products) {
        return Inputs.read(MadeUpMarket.usual(folder).scenario(XmlSamples.MODEL + "products:\n" + products));
    }

    private static String swap(String name, String terms) {
        return "  %s: {type: swap, strike: 3%%, %s}\n".formatted(name, terms);
    }

    @Test
    void anAdjustedEndGivesTheScheduleOfTheLengthOrAWarning() {
        List<LocalDate> starts = RateIndex.SOFR
                .businessDays()
                .businessDays(LocalDate.of(2026, 1, 1), LocalDate.of(2027, 1, 1))
                .toList();
        StringBuilder products = new StringBuilder();
        for (LocalDate start : starts) {
            LocalDate end =
                    BusinessDayConventions.MODIFIED_FOLLOWING.adjust(start.plusYears(3), RateIndex.SOFR.businessDays());
            products.append(swap("length" + start, "frequency: 3M, start: " + start + ", length: 3Y"))
                    .append(swap("end" + start, "frequency: 3M, start: " + start + ", end: " + end));
        }
        Scenario scenario = read(products);
        assertThat(starts)
                .filteredOn(start -> !XmlSamples.trade(scenario, "end" + start)
                        .contract()
                        .floating()
                        .equals(XmlSamples.trade(scenario, "length" + start)
                                .contract()
                                .floating()))
                .hasSizeLessThan(4)
                .allSatisfy(start -> assertThat(scenario.warnings())
                        .singleElement()
                        .asString()
                        .contains("either of 'start' and 'end' may be an adjusted date", "end" + start));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            start: 2025-07-14, end: 2029-07-16 | 2026-07-14 |
            start: 2025-07-14, end: 2029-07-12 | 2026-07-13 |
            start: 2025-07-14, end: 2029-07-16, stub: short-initial | 2025-07-16 |
            start: 2025-10-29, end: 2027-10-29, end-of-month: true | 2026-10-29 |
            start: 2025-07-14, end: 2029-10-15 | 2025-10-15 |
            start: 2025-07-14, end: 2029-07-18 | 2025-07-18 | a first period of a week or less, and no 'stub' is stated: t (2025-07-14 to 2025-07-18)
            start: 2025-03-31, end: 2029-03-29 | 2026-03-30 | either of 'start' and 'end' may be an adjusted date
            """)
    void aStubIsKeptWhereItIsStatedOrCannotBeAnAdjustment(String terms, LocalDate firstEnd, String warning) {
        Scenario scenario = read(swap("t", terms));
        assertThat(scenario.trades().get(0).contract().floating().get(0).end()).isEqualTo(firstEnd);
        assertThat(scenario.warnings()).hasSize(warning == null ? 0 : 1).allMatch(text -> text.contains(warning));
    }

    @Test
    void adjustedMonthEndsRollOnMonthEnds() {
        HolidayCalendar calendar = RateIndex.SOFR.businessDays();
        IntFunction<LocalDate> monthEnd = months ->
                calendar.lastBusinessDayOfMonth(LocalDate.of(2026, 1, 1).plusMonths(months));
        Scenario scenario = read(IntStream.range(0, 36)
                .mapToObj(n -> swap(
                        "t" + n,
                        "frequency: 3M, end-of-month: true, start: %s, end: %s"
                                .formatted(monthEnd.apply(n), monthEnd.apply(n + 12))))
                .collect(Collectors.joining()));
        assertThat(scenario.warnings()).isEmpty();
        for (int n = 0; n < 36; n++) {
            assertThat(XmlSamples.trade(scenario, "t" + n).contract().floating())
                    .map(AccrualPeriod::end)
                    .containsExactly(
                            monthEnd.apply(n + 3),
                            monthEnd.apply(n + 6),
                            monthEnd.apply(n + 9),
                            monthEnd.apply(n + 12));
        }
    }
}
