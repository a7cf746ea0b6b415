package fmm.market;

import static org.assertj.core.api.Assertions.assertThat;

import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendars;
import fmm.Command;
import fmm.Inputs;
import fmm.scenario.Scenario;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarsTest {
    @TempDir
    private Path folder;

    @Test
    void theEquinoxFormulaGivesStratasOwnTable() {
        HolidayCalendar strata = HolidayCalendars.of(TokyoCalendar.NAME);
        for (int year = 2003; year <= 2030; year++) {
            assertThat(LocalDate.of(year, 1, 1)
                            .datesUntil(LocalDate.of(year + 1, 1, 1))
                            .filter(day -> day.getMonthValue() % 6 == 3 && isWeekday(day) && strata.isHoliday(day)))
                    .containsExactlyInAnyOrderElementsOf(TokyoCalendar.inMarchAndSeptember(year).stream()
                            .filter(CalendarsTest::isWeekday)
                            .toList());
        }
    }

    private static boolean isWeekday(LocalDate day) {
        return day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0;
    }

    /** In Japanese time, equinoxes fall on 2032-09-22, 2034-03-20 and 2044-09-22. */
    @ParameterizedTest
    @CsvSource({
        "2034-03-20, true",
        "2034-03-21, false",
        "2032-09-21, true",
        "2032-09-22, true",
        "2032-09-23, false",
        "2044-09-22, true",
        "2044-09-23, false",
        "2034-05-03, true"
    })
    void tokyoKeepsItsEquinoxesAfter2030(LocalDate day, boolean holiday) {
        assertThat(RateIndex.TONA.businessDays().isHoliday(day)).isEqualTo(holiday);
    }

    @Test
    void aTenorRollsOnMonthEndsWhenAskedTo() {
        String scenario = """
                format: 1
                name: s
                market: {as-of: 2025-04-30, index: SONIA, tenor: {every: 3M, until: 9M%s}, forwards: 4%%}
                model: {volatility: 20%%, correlation: 0.9}
                products: {b: {type: bond, maturity: %s}}
                """;
        Scenario rolled =
                Inputs.read(Command.write(folder, "s.yaml", scenario.formatted(", end-of-month: true", "6M")));
        assertThat(rolled.environment().schedule().dates())
                .map(LocalDate::toString)
                .containsExactly("2025-04-30", "2025-07-31", "2025-10-31", "2026-01-30");
        assertThat(Inputs.read(Command.write(folder, "s.yaml", scenario.formatted("", "6M")))
                        .notes())
                .anyMatch(note -> note.contains("end-of-month: true"));
        assertThat(Inputs.problems(Command.write(folder, "s.yaml", scenario.formatted("", "2025-10-31"))))
                .singleElement()
                .asString()
                .contains("end-of-month: true");
    }

    /** The Federal Reserve closes on the Monday after a Sunday holiday, and not on the Friday before a Saturday one. */
    @ParameterizedTest
    @CsvSource({"2027-06-18, false", "2032-06-18, false", "2026-06-19, true", "2033-06-20, true"})
    void fedFundsFixOnTheFridayBeforeASaturdayJuneteenth(LocalDate day, boolean holiday) {
        assertThat(RateIndex.FEDFUNDS.businessDays().isHoliday(day)).isEqualTo(holiday);
    }
}
