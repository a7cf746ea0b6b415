package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Inputs;
import fmm.market.RateIndex;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A trade from ORE or FpML is the trade that one would write by hand, or is refused at the element that stands in the way. */
class XmlTradesTest extends XmlSamples {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            swap | | type: swap, SWAP
            swap | >true</Payer ~ >N</Payer ~ >false</Payer ~ >Y</Payer | type: swap, SWAP, side: receiver
            swap | </Index> ~ </Index><FixingDays>5</FixingDays> ~ 2025-09-17</St ~ 2025-03-17</St | type: swap, SWAP, lookback: 5, start: 2025-03-17, stub: short-final
            swap | </Index> ~ </Index><Lookback>5D</Lookback> | type: swap, SWAP, lookback: 5, observation-shift: true
            swap | </Index> ~ </Index><RateCutoff>3</RateCutoff> | type: swap, SWAP, lockout: 2
            swap | <Spread>0 ~ <Spread>0.0026 | type: swap, SWAP, spread: 26bp
            swap | 20270917 ~ 2027-11-03 ~ Forward ~ Backward | type: swap, SWAP, end: 2027-11-03
            swap | 20270917 ~ 2027-11-03 ~ <FirstDate/> ~ <LastDate>2026-09-17</LastDate> ~ >6M< ~ >1Y< | type: swap, SWAP, end: 2027-11-03, frequency: 1Y, stub: long-final
            swap | 2025-09-17 ~ 2025-09-30 ~ 20270917 ~ 20270930 ~ <FirstDate/> ~ <EndOfMonth>Y</EndOfMonth> | type: swap, SWAP, start: 2025-09-30, end: 2027-09-30, end-of-month: true
            swap | Forward ~ Zero | type: swap, SWAP, frequency: term, fixed-frequency: term
            swap | </Notionals> ~ <Notional startDate="2026-09-01">1e6</Notional></Notionals> | type: swap, SWAP, notionals: 3e6;3e6;1e6;1e6
            swap | </Notionals> ~ <Notional>2e6</Notional></Notionals> ~ >6M< ~ >1Y< | type: swap, SWAP, frequency: 1Y, notionals: 3e6;2e6
            swap | (?s)<Rules>.*?</Rules> ~ <Dates><Dates><Date>2025-09-17</Date><Date>2026-09-17</Date><Date>2027-09-17</Date></Dates><Calendar>USGS</Calendar></Dates> | type: swap, SWAP, frequency: 1Y
            bermudan | | type: bermudan, SWAP, exercise: [2025-09-17,2026-09-17], notice: 5, position: short
            bermudan | <Notice.*Calendar> ~ ~ -09-17</Ex ~ -09-10</Ex ~ >Short< ~ >Long< | type: bermudan, SWAP, exercise: [2025-09-17,2026-09-17], notice: 5
            bermudan | Bermudan< ~ European< ~ <ExerciseDate>2026-09-17</ExerciseDate> ~ | type: swaption, SWAP, expiry: 2025-09-10, position: short
            bermudan | Bermudan< ~ European< ~ <ExerciseDate>2025-09-17</ExerciseDate> ~ | type: swaption, SWAP, expiry: 2026-09-10, start: 2026-09-17, position: short
            cap | | type: cap, LEG
            cap | <Caps>.*/> ~ <Floors><Floor>0.035</Floor></Floors> ~ >Long< ~ >Short< | type: floor, LEG, position: short
            cap | (?s)CapFloor(</TradeType.*?)</Index>(.*)<Caps>.*?<Floors/> ~ Swap$1</Index><NakedOption>true</NakedOption><Caps><Cap>0.035</Cap></Caps>$2 ~ CapFloorData ~ SwapData ~ <LongShort>Long</LongShort> ~ | type: cap, LEG, position: short
            f-swap | | type: swap, SWAP
            f-swap | <partyReference href="us" ~ <partyReference href="them" | type: swap, SWAP, side: receiver
            f-swap | -COMPOUND(</\\w+>) ~ $1<calculationParameters><calculationMethod>Compounding</calculationMethod><lockout/></calculationParameters> | type: swap, SWAP, lockout: 5
            f-swap | -COMPOUND(</\\w+>) ~ $1<calculationParameters><calculationMethod>Compounding</calculationMethod><observationShift><offsetDays>2</offsetDays></observationShift></calculationParameters> | type: swap, SWAP, lookback: 2, observation-shift: true
            f-swap | (</floatingRateIndex>) ~ $1<spreadSchedule><initialValue>-0.001</initialValue></spreadSchedule> | type: swap, SWAP, spread: -10bp
            f-swap | <currency> ~ <step><stepDate>2026-09-17</stepDate><stepValue>1e6</stepValue></step><currency> | type: swap, SWAP, notionals: 3e6;3e6;1e6;1e6
            f-swap | 2025-09-17 ~ 2025-08-04 ~ <calculationPeriodFrequency> ~ <firstRegularPeriodStartDate>2025-09-17</firstRegularPeriodStartDate><calculationPeriodFrequency> | type: swap, SWAP, start: 2025-08-04
            f-swap | 2025-09-17 ~ 2025-08-04 ~ <calculationPeriodFrequency> ~ <stubPeriodType>LongInitial</stubPeriodType><calculationPeriodFrequency> | type: swap, SWAP, start: 2025-08-04, stub: long-initial
            f-bermudan | | type: bermudan, SWAP, exercise: [2025-09-17,2026-09-17], notice: 5, position: short
            f-bermudan | (?s)<bermudaExercise .*</bermudaExercise> ~ <europeanExercise><expirationDate><adjustableDate><unadjustedDate>2025-09-15</unadjustedDate></adjustableDate></expirationDate></europeanExercise> | type: swaption, SWAP, expiry: 2025-09-15, position: short
            f-cap | | type: cap, LEG
            f-cap | capRate ~ floorRate ~ >Receiver< ~ >Payer< | type: floor, LEG, position: short
            """)
    void isTheTradeThatOneWouldWriteByHand(String trade, String edits, String terms) {
        List<Object> expected = byHand(terms);
        assertThat(substance(edited(trade, edits, ""), trade)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            swap | USD-SOFR< ~ USD-SOFR-3M< | 14 | 'Index' is 'USD-SOFR-3M', which is a term rate
            swap | USD-SOFR< ~ USD-FedFunds< | 14 | but the market's is SOFR
            swap | >USD< ~ >EUR< | 8 | 'Currency' is 'EUR'
            swap | </Index> ~ </Index><IsAveraged>true</IsAveraged> | 14 | 'IsAveraged' is refused
            swap | </Index> ~ </Index><IsInArrears>false</IsInArrears> | 14 | 'IsInArrears' is refused
            swap | </Index> ~ </Index><Floors><Floor>0</Floor></Floors> | 14 | 'Floors' may bear on the price
            swap | </Index> ~ </Index><Gearings><Gearing>2</Gearing></Gearings> | 14 | 'Gearings' is refused
            swap | </Index> ~ </Index><IncludeSpread>true</IncludeSpread> ~ <Spread>0 ~ <Spread>0.01 | 14 | compounded spreads
            swap | </Index> ~ </Index><Index>USD-SOFR</Index> | 14 | 'Index' is given twice
            swap | </Notionals> ~ <Exchanges><NotionalFinalExchange>true</NotionalFinalExchange></Exchanges></Notionals> | 9 | exchanges of notional
            swap | </Notionals> ~ </Notionals><Amortizations><A>1</A></Amortizations> | 9 | 'Amortizations' may bear
            swap | <Notional> ~ <Notional unit="m"> | 9 | the attribute 'unit'
            swap | </Rates> ~ <Rate>0.04</Rate></Rates> | 23 | change over time
            swap | 0.035</Rate ~ 3.5</Rate | 23 | which means 350%
            swap | >true</Payer ~ >false</Payer | 8 | as it is on the fixed leg
            swap | 20270917(</EndDate><Tenor>1Y) ~ 20280917$1 | 3 | do not start and end together
            bermudan | Physical ~ Cash | 31 | 'Settlement' is 'Cash'
            bermudan | >Bermudan< ~ >American< | 31 | 'Style' is 'American'
            bermudan | 2025-06-02 ~ 2025-06-16 | 34 | 'Premiums' is still to be paid
            bermudan | 2026-09-17</Ex ~ 2026-03-17</Ex | 33 | start on different days
            cap | <Floors/> ~ <Floors><Floor>0.01</Floor></Floors> | 58 | a collar
            f-swap | -COMPOUND ~ | 20 | one day's rate, or an average
            f-swap | -COMPOUND(</\\w+>) ~ $1<calculationParameters><calculationMethod>Averaging</calculationMethod></calculationParameters> | 20 | only daily compounding
            f-swap | -COMPOUND(</\\w+>) ~ $1<calculationParameters><calculationMethod>Compounding</calculationMethod><observationCapRate>0.02</observationCapRate></calculationParameters> | 20 | 'observationCapRate' may bear
            f-swap | (<paymentFrequency><periodMultiplier>)6 ~ $112 | 14 | payments for several periods
            f-swap | <payRelativeTo> ~ <firstPaymentDate>2026-09-17</firstPaymentDate><payRelativeTo> | 14 | not the end of its period
            f-swap | >17< ~ >18< | 7 | gives no schedule
            f-swap | <currency> ~ <step><stepDate>2026-09-18</stepDate><stepValue>1</stepValue></step><currency> | 19 | starts no period
            f-swap | </swap> ~ <cancelableProvision/></swap> | 43 | 'cancelableProvision' may bear
            f-swap | </swap> ~ <earlyTerminationProvision><optionalEarlyTermination/></earlyTerminationProvision></swap> | 43 | 'earlyTerminationProvision' is refused
            f-bermudan | >false< ~ >true< | 59 | straddles
            f-bermudan | 2026-09-10 ~ 2026-09-09 | 54 | which starts no period
            f-bermudan | (?s)<relevantU.*</relevantUnderlyingDate> ~ ~ 2026-09-10 ~ 2026-09-18 ~ >6< ~ >12< | 51 | takes effect on 2026-09-18, which starts no period
            f-bermudan | (?s)<bermudaExercise .*</bermudaExercise> ~ <europeanExercise><expirationDate><adjustableDate><unadjustedDate>2025-09-18</unadjustedDate></adjustableDate></expirationDate></europeanExercise> ~ >6< ~ >12< | 50 | which starts no period
            f-bermudan | 2025-06-02 ~ 2025-06-18 | 49 | 'premium' is still to be paid
            """)
    void whatBearsOnThePriceAndIsNotPricedIsNamed(String trade, String edits, int line, String message) {
        assertThat(Inputs.problems(edited(trade, edits, "")))
                .anySatisfy(problem ->
                        assertThat(problem).startsWith("t.xml:" + line + ": ").contains("'" + trade + "'", message));
    }

    @Test
    void anElementCanBeIgnoredOnPurposeAndTheReportSaysSo() {
        List<Object> expected = byHand("type: swap, SWAP");
        Path file =
                edited("swap", "</Index> ~ </Index><Gearings><Gearing>2</Gearing></Gearings>", ", ignore: gearings");
        assertThat(substance(file, "swap")).isEqualTo(expected);
        assertThat(Inputs.read(file).notes())
                .contains("Priced without its 'Gearings', as the scenario ignores that: swap, bermudan, cap.");
    }

    @Test
    void oreLeavesOutAPeriodThatHasBegunAndANoteSaysSo() {
        Path file = edited("bermudan", "2025-09-17</Ex ~ 2025-09-25</Ex ~ >6M< ~ >1Y<", "");
        assertThat(Inputs.read(file).notes())
                .contains("By default, exercise without a period that has just begun, as in ORE: bermudan.");
    }

    /** New York's banks are open on Good Friday, when there is no SOFR. */
    @Test
    void fedFundsHasItsOwnFixingsAndCalendar() {
        market = new MadeUpMarket(folder, RateIndex.FEDFUNDS, LocalDate.of(2025, 6, 16), false, 0, 1);
        String fixings = Inputs.text(folder.resolve("fixings.csv"));
        List<Object> expected = byHand("type: swap, SWAP, start: 2025-03-17, stub: short-final");
        String edits = "USD-SOFR< ~ USD-FedFunds< ~ US-SOFR ~ US-FED ~ 2025-09-17</St ~ 2025-03-17</St";
        Command.write(folder, "fixings.csv", fixings.replace(",", ",EFFR,").replace("Date,EFFR", "Date,Rate Type"));
        assertThat(substance(edited("swap", edits, ""), "swap")).isEqualTo(expected);
        Command.write(folder, "fixings.csv", fixings.replaceFirst("2025-04-18,.*", ""));
        assertThat(Inputs.problems(edited("swap", edits, "")))
                .anyMatch(problem -> problem.contains("FEDFUNDS fixing of 2025-04-18"));
    }

    @Test
    void thePartyChoosesTheSide() {
        List<Object> expected = byHand("type: bermudan, SWAP, exercise: [2025-09-17,2026-09-17], notice: 5");
        assertThat(substance(edited("f-bermudan", null, ", party: lei2"), "f-bermudan"))
                .isEqualTo(expected);
        assertThat(Inputs.problems(edited("f-swap", null, ", party: Nobody")))
                .hasSize(3)
                .allMatch(problem -> problem.contains("no party called"));
    }

    @Test
    void aTradesOwnFixingOverrulesTheMarkets() {
        String seasoned = "2025-09-17</St ~ 2025-03-17</St";
        List<Object> own = substance(
                edited(
                        "swap",
                        seasoned
                                + "~ </Index> ~ </Index><HistoricalFixings><Fixing fixingDate=\"2025-05-02\">0.05</Fixing></HistoricalFixings>",
                        ""),
                "swap");
        assertThat(own).isNotEqualTo(substance(edited("swap", seasoned, ""), "swap"));
        Command.write(
                folder,
                "fixings.csv",
                Inputs.text(folder.resolve("fixings.csv")).replaceFirst("2025-05-02,.*", "2025-05-02,0.05"));
        assertThat(own).isEqualTo(substance(edited("swap", seasoned, ""), "swap"));
    }

    /** Christmas 2027 is a Saturday, which in ORE's calendar closes the Friday. A month after 17 September 2027 is a Sunday. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            swap | US-SOFR< ~ US< ~ 20270917 ~ 20271224 ~ <PaymentLag>2 ~ <PaymentLag>0 | 2027-12-27
            swap | <Calendar>US-SOFR</Calendar> ~ ~ 20270917 ~ 20270918 ~ <PaymentLag>2 ~ <PaymentLag>0 | 2027-09-18
            f-swap | >2</periodMultiplier><period>D ~ >1</periodMultiplier><period>M | 2027-10-18
            """)
    void eachLegIsPaidByItsOwnRules(String trade, String edits, LocalDate lastFixedPayment) {
        List<AccrualPeriod> fixed = Inputs.load(edited(trade, edits, ""))
                .scenarios()
                .get(0)
                .trades()
                .get(0)
                .contract()
                .fixed();
        assertThat(fixed.get(fixed.size() - 1).payment()).isEqualTo(lastFixedPayment);
    }

    @Test
    void aFolderIsPricedWithoutWhatIsRefusedAndReplays() {
        Path trades = Inputs.copy(SAMPLES, folder.resolve("trades/deep")).getParent();
        Command.write(trades, "ore.xml", "<ORE><Setup/></ORE>");
        String rest =
                MODEL + "products: trades\nengines: {pde: {method: pde}}\nchecks: [{type: band, low: -1e6, high: 1e6}]";
        assertThat(market.validate(rest).out())
                .contains(
                        "6 checks passed",
                        "neither an ORE portfolio nor FpML: ore.xml",
                        "Seen from the side of Our bank");

        Command.write(
                trades, "a.xml", "<!DOCTYPE p [<!ENTITY e SYSTEM \"../curve.csv\">]>\n<Portfolio>&e;</Portfolio>");
        Command.write(trades, "b.xml", "<Portfolio>\n<Trade></Portfolio>");
        Command.write(trades, "z.xml", Inputs.text(SAMPLES.resolve("portfolio.xml")));
        Command run = market.validate(rest);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains("6 checks passed");
        assertThat(run.err())
                .contains(
                        "a.xml:1: the file has a DOCTYPE",
                        "b.xml:2: the file is not well-formed",
                        "z.xml:3: in 'swap', the id is given twice");
        Command replay = Command.run("replay", folder.resolve("report"));
        assertThat(replay.status()).as(replay.out() + replay.err()).isZero();
    }

    @Test
    void aStepReadsThemToo() {
        edited("f-swap", null, "");
        Command.write(folder, "model.yaml", MODEL);
        Command run = Command.validate(folder, "f.feature", """
                Feature: XML
                  Scenario: FpML
                    Given the market "market.yaml"
                    And the model "model.yaml"
                    And the trades in "t.xml" with party "LEI2"
                    When it is priced by the PDE
                    Then the PDE price is between -1e6 and 1e6
                """);
        assertThat(run.out()).as(run.err()).contains("3 checks passed", "Seen from the side of LEI2");
    }
}
