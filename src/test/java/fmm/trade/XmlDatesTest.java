package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Inputs;
import fmm.scenario.Scenario;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dates of ORE and FpML that adjustment moves. 30 May 2026 is a Saturday and 30 May 2027 a Sunday before a holiday. */
class XmlDatesTest extends XmlSamples {
    private static final String ON_THE_30TH = "2025-09-17 ~ 2025-11-30 ~ 2027-?09-?17 ~ 2027-11-30 ~ ";

    private List<AccrualPeriod> floating(String trade, String edits) {
        return trade(Inputs.load(edited(trade, edits, "")).scenarios().get(0), trade)
                .contract()
                .floating();
    }

    @ParameterizedTest
    @CsvSource({"2026-05-30, 1", "2026-05-29, 1", "2026-05-31, 1", "2026-06-01, 2", "2027-05-30, 3"})
    void oreAdjustsTheDateOfANotionalsStep(String date, int periodsBefore) {
        assertThat(floating(
                        "swap",
                        ON_THE_30TH + ">1Y< ~ >6M< ~ </Notionals> ~ <Notional startDate='" + date
                                + "'>1e6</Notional></Notionals>"))
                .hasSize(4)
                .filteredOn(period -> period.notional() == 1)
                .hasSize(periodsBefore);
    }

    @ParameterizedTest
    @CsvSource({"2026-05-30", "2026-05-29"})
    void anFpmlStepIsOnThePeriodsStartInEitherForm(String date) {
        assertThat(floating(
                        "f-swap",
                        ON_THE_30TH + ">12< ~ >6< ~ >17< ~ >30< ~ <currency> ~ <step><stepDate>" + date
                                + "</stepDate><stepValue>15e5</stepValue></step><currency>"))
                .map(AccrualPeriod::notional)
                .containsExactly(1.0, 0.5, 0.5, 0.5);
    }

    @ParameterizedTest
    @CsvSource({
        "<Calendar>US-SOFR</Calendar>, 2026-05-29",
        "<Calendar>US-SOFR</Calendar><Convention>F</Convention>, 2026-06-01",
        "<Calendar>US-SOFR</Calendar><Convention>U</Convention>, 2026-05-30",
        "<Tenor>6M</Tenor>, 2026-05-30"
    })
    void oresListedDatesAreModifiedFollowingByDefault(String terms, LocalDate end) {
        String dates = "<Dates><Date>2025-09-17</Date><Date>2026-05-30</Date><Date>2027-09-17</Date></Dates>";
        assertThat(floating("swap", "(?s)<Rules>.*?</Rules> ~ <Dates>" + terms + dates + "</Dates>")
                        .get(0)
                        .end())
                .isEqualTo(end);
    }

    /** As ORE's guide has it. */
    @ParameterizedTest
    @CsvSource({
        "F, , 2026-05-29",
        "P, , 2026-05-29",
        "U, , 2026-05-31",
        "MF, <EndOfMonthConvention>F</EndOfMonthConvention>, 2026-06-01",
        "F, <EndOfMonthConvention>U</EndOfMonthConvention>, 2026-05-31"
    })
    void oresMonthEndsStayInTheirMonth(String convention, String more, LocalDate end) {
        String rules =
                "<Convention>" + convention + "</Convention><EndOfMonth>true</EndOfMonth>" + (more == null ? "" : more);
        assertThat(floating("swap", ON_THE_30TH + "<Convention>MF</Convention> ~ " + rules)
                        .get(0)
                        .end())
                .isEqualTo(end);
    }

    /** The second period starts on Friday the 29th, ahead of the exercise date and after the notice. */
    @Test
    void oreEntersThePeriodsThatStartAfterTheNotice() {
        Scenario scenario = Inputs.read(edited("bermudan", ON_THE_30TH + ">1Y< ~ >6M< ~ 2026-09-17 ~ 2026-05-30", ""));
        assertThat(trade(scenario, "bermudan").contract().rights().dates())
                .map(right -> right.decision() + " into " + right.start())
                .containsExactly("2025-11-21 into 2025-11-28", "2026-05-22 into 2026-05-29");
        assertThat(scenario.warnings()).isEmpty();
        assertThat(scenario.notes()).noneMatch(note -> note.contains("without a period"));
    }

    @Test
    void aNoticeThatReachesAnEarlierPeriodIsWarnedOf() {
        Scenario scenario = Inputs.read(edited(
                "bermudan",
                ">(6M|1Y)< ~ >1M< ~ >5D< ~ >25D< ~ Bermudan< ~ European< ~ <ExerciseDate>2025-09-17</ExerciseDate> ~",
                ""));
        assertThat(trade(scenario, "bermudan")
                        .contract()
                        .rights()
                        .dates()
                        .get(0)
                        .start())
                .isEqualTo("2026-08-17");
        assertThat(scenario.warnings())
                .singleElement()
                .asString()
                .contains("t.xml:33", "begins before the exercise date");
    }

    @ParameterizedTest
    @CsvSource({"2026-05-30", "2026-05-29"})
    void fpmlEntersAPeriodByItsStartInEitherForm(String date) {
        Scenario scenario = Inputs.read(edited(
                "f-bermudan",
                ON_THE_30TH
                        + ">12< ~ >6< ~ >17< ~ >30< ~ 2026-09-10 ~ 2026-05-27 ~ (?s)<relativeDates>.*</relativeDates> ~ "
                        + "<adjustableDates><unadjustedDate>2025-11-30</unadjustedDate><unadjustedDate>" + date
                        + "</unadjustedDate></adjustableDates>",
                ""));
        assertThat(trade(scenario, "f-bermudan").contract().rights().dates().get(1))
                .isEqualTo(new Rights.Right(LocalDate.of(2026, 5, 27), LocalDate.of(2026, 5, 29)));
    }

    /** The Federal Reserve is open on Friday 18 June 2027, and the bond market is closed. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            swap | US-SOFR< ~ US-FED< | 2027-06-18
            swap | US-SOFR< ~ US-FED,UK< | 2027-06-18
            swap | US-SOFR< ~ US< | 2027-06-21
            f-swap | >17< ~ >18< ~ USGS ~ USNY | 2027-06-18
            f-swap | >17< ~ >18< ~ USGS ~ USNY</businessCenter><businessCenter>GBLO | 2027-06-18
            f-swap | >17< ~ >18< | 2027-06-21
            """)
    void newYorkIsOpenAheadOfASaturdayJuneteenth(String trade, String edits, LocalDate end) {
        assertThat(floating(trade, "2025-09-17 ~ 2026-06-18 ~ 2027-?09-?17 ~ 2027-06-18 ~ " + edits)
                        .get(1)
                        .end())
                .isEqualTo(end);
    }

    @ParameterizedTest
    @CsvSource({
        "2025-08-29, 2027-02-28, 29, 2026-08-31",
        "2025-08-29, 2027-02-28, NONE, 2026-08-31",
        "2025-06-30, 2026-12-31, EOM, 2026-06-30",
        "2026-02-28, 2027-08-31, EOM, 2027-02-26"
    })
    void fpmlKeepsItsRollDayThroughFebruary(String start, String end, String roll, LocalDate secondEnd) {
        String edits = "2025-09-17 ~ %s ~ 2027-09-17 ~ %s ~ >17< ~ >%s< ~ >12< ~ >6<".formatted(start, end, roll);
        assertThat(floating("f-swap", edits).get(1).end()).isEqualTo(secondEnd);
    }

    @Test
    void fpmlsMonthEndsAreNotDroppedWhereTheDatesDoNotFit() {
        assertThat(Inputs.problems(edited("f-swap", ">17< ~ >EOM<", "")))
                .hasSize(3)
                .allMatch(problem -> problem.contains("rolls on month ends, but"));
    }

    @Test
    void aNoteSaysHowFpmlsLockoutIsCounted() {
        Scenario scenario = Inputs.read(edited(
                "f-swap",
                "-COMPOUND(</\\w+>) ~ $1<calculationParameters><calculationMethod>Compounding</calculationMethod>"
                        + "<lockout><offsetDays>2</offsetDays></lockout></calculationParameters>",
                ""));
        assertThat(trade(scenario, "f-swap").contract().rate().lockout()).isEqualTo(2);
        assertThat(scenario.notes()).anyMatch(note -> note.contains("Common Domain Model") && note.contains("f-cap"));
    }
}
