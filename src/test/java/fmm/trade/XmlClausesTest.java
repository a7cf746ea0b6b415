package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Inputs;
import fmm.market.RateIndex;
import fmm.scenario.Scenario;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a trade says beside its legs changes nothing, or is refused, or is warned of. */
class XmlClausesTest extends XmlSamples {
    /** In the edits, BREAK[exercise][settlement] is an optional early termination, and FIELD[..] a free field. */
    private Path with(String trade, String edits, String settings) {
        return edited(
                trade,
                edits.replaceAll(
                                "BREAK\\[(.*)]\\[(.*)]",
                                "</swap> ~ <earlyTerminationProvision><optionalEarlyTermination><europeanExercise>$1</europeanExercise>"
                                        + "<cashSettlement><midMarketValuation>$2</midMarketValuation></cashSettlement>"
                                        + "</optionalEarlyTermination></earlyTerminationProvision></swap>")
                        .replaceAll("FIELD\\[(.*)]", "</desk> ~ </desk>$1"),
                settings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            swap | FIELD[<discount_curve>USD-SOFR</discount_curve><security_spread/>]
            swap | FIELD[<status>Fully confirmed</status><callable>N</callable><text>Non-callable hedge</text>]
            swap | >Other< ~ >Barrier Digital Ltd<
            swap | <SwapData> ~ <!-- <Callable>true</Callable> --><SwapData><!-- Checked by operations -->
            swap | <Portfolio> ~ <Portfolio xmlns:s="http://www.w3.org/2001/XMLSchema-instance" s:noNamespaceSchemaLocation="input.xsd">
            f-swap | BREAK[<exerciseFee><feeAmount>0</feeAmount></exerciseFee>][<cashSettlementCurrency>USD</cashSettlementCurrency>]
            f-swap | <swap> ~ <swap><productType productTypeScheme="taxonomy">InterestRate:IRSwap:OIS</productType>
            f-swap | 17Z</unadjustedDate> ~ 17</unadjustedDate><adjustedDate>2027-09-17</adjustedDate>
            """)
    void whatChangesNothingIsPassedWithoutAWarning(String trade, String edits) {
        List<Object> expected = byHand("type: swap, SWAP");
        Path file = with(trade, edits, "");
        assertThat(substance(file, trade)).isEqualTo(expected);
        assertThat(Inputs.read(file).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            f-swap | BREAK[<exerciseFee><feeAmount>75000</feeAmount></exerciseFee>][] | 43 | 'exerciseFee' is refused
            f-swap | BREAK[<exerciseFee><feeRate>0.002</feeRate></exerciseFee>][] | 43 | 'exerciseFee' is refused
            f-swap | BREAK[<exerciseFeeSchedule><feeAmountSchedule><initialValue>0</initialValue><step><stepValue>9</stepValue></step></feeAmountSchedule></exerciseFeeSchedule>][] | 43 | 'exerciseFeeSchedule' is refused
            f-swap | BREAK[][<quotationRateType>Bid</quotationRateType>] | 43 | only settlement at 'Mid'
            f-swap | BREAK[<penalty>1</penalty>][] | 43 | 'penalty' may bear on the price
            f-swap | <initialValue>3 ~ <initialValue type="thousands">3 | 19 | the attribute 'type'
            f-swap | <payerPartyReference href="them"/> ~ <payerPartyReference href="them">us</payerPartyReference> | 6 | holds the text 'us'
            f-swap | </dataDocument> ~ <novation/></dataDocument> | 1 | changes to one are not read
            f-swap | </dataDocument> ~ <sideLetter/></dataDocument> | 128 | 'sideLetter' may bear on the price
            swap | FIELD[<discount_curve>USD-FedFunds</discount_curve>] | 5 | 'discount_curve' is 'USD-FedFunds'
            swap | FIELD[<security_spread>ISSUER</security_spread>] | 5 | 'security_spread' is refused
            swap | FIELD[<trade_status>Compressed</trade_status>] | 5 | not known to mean a live trade
            swap | <Spreads> ~ plus 10bp<Spreads> | 14 | holds the text 'plus 10bp'
            swap | 3000000< ~ 3<Unit/>000000< | 9 | which is not a number
            """)
    void whatChangesThePriceIsRefused(String trade, String edits, int line, String message) {
        assertThat(Inputs.problems(with(trade, edits, "")))
                .anySatisfy(problem ->
                        assertThat(problem).startsWith("t.xml:" + line + ": ").contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            swap | FIELD[<text>Cancellable after a year</text>] | 5 | 'text' says 'cancellable' | text
            swap | FIELD[<IsCallable>true</IsCallable>] | 5 | 'IsCallable' says 'callable' | IsCallable
            swap | </Envelope> ~ <Haircut>2</Haircut></Envelope> | 5 | 'Haircut' may bear on the price | Haircut
            swap | <Portfolio> ~ <Portfolio scale="1000"> | 2 | the attribute 'scale' | scale
            swap | </Portfolio> ~ in thousands</Portfolio> | 2 | holds the text 'in thousands' |
            swap | <Trade id="swap"> ~ <!-- unwound in May --><Trade id="swap"> | 3 | a comment at 'Trade' says 'unwound' |
            f-swap | <swap> ~ <swap><embeddedOptionType>CancelableProvision</embeddedOptionType> | 4 | says 'cancelable' | embeddedOptionType
            f-swap | BREAK[][<agreedDiscountRate>FedFunds</agreedDiscountRate>] | 43 | 'agreedDiscountRate' is 'FedFunds' | agreedDiscountRate
            f-swap | 17Z</unadjustedDate> ~ 17</unadjustedDate><adjustedDate>2027-09-20</adjustedDate> | 9 | 'adjustedDate' is not what | adjustedDate
            """)
    void whatMayChangeItIsWarnedOfUntilItIsIgnored(
            String trade, String edits, int line, String message, String ignored) {
        assertThat(Inputs.read(with(trade, edits, "")).warnings())
                .singleElement()
                .asString()
                .startsWith("t.xml:" + line + ": ")
                .contains(message);
        if (ignored != null) {
            assertThat(Inputs.read(with(trade, edits, ", ignore: " + ignored)).warnings())
                    .isEmpty();
        }
    }

    @Test
    void theIndexsOwnCurveIsRefusedWhereTheMarketDiscountsOnAnother() {
        market = new MadeUpMarket(folder, RateIndex.SOFR, market.today, false, 0.002, 1);
        assertThat(Inputs.problems(with("swap", "FIELD[<discount_curve>USD-SOFR</discount_curve>]", "")))
                .singleElement()
                .asString()
                .contains("not known to be the curve that the market discounts on");
    }

    @Test
    void aTradeInXmlOfAnotherKindIsWarnedOf() {
        Path trades = Inputs.copy(SAMPLES, folder.resolve("trades"));
        Command.write(trades, "export.xml", "<Export>\n<Trade id=\"lost\"><Type>Swap</Type></Trade></Export>");
        assertThat(Inputs.read(market.scenario(MODEL + "products: trades")).warnings())
                .singleElement()
                .asString()
                .contains("export.xml:2: a trade is not priced", "lost");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true | | true
            false | | false
            false | , ignore: ObservationShift | false
            """)
    void anObservationShiftIsRead(boolean stated, String settings, boolean shifted) {
        List<Object> expected = byHand("type: swap, SWAP, lookback: 3, observation-shift: " + shifted);
        Path file = edited(
                "swap",
                "</Index> ~ </Index><Lookback>3D</Lookback><ObservationShift>" + stated + "</ObservationShift>",
                settings == null ? "" : settings);
        assertThat(substance(file, "swap")).isEqualTo(expected);
        assertThat(Inputs.read(file).notes())
                .filteredOn(note -> note.contains("ORE 1.8.16 pays over the days of the shifted one"))
                .hasSize(shifted ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"4, , 3, 1", "4, 1.8.15, 3, 0", "4, 1.8.16, 4, 0", "1, v1.8.17.0, 1, 0", "0, , 0, 0"})
    void theVersionOfOreSaysWhatACutOffIs(int cutoff, String version, int lockout, int warnings) {
        List<Object> expected = byHand("type: swap, SWAP, lockout: " + lockout);
        Path file = edited(
                "swap",
                "</Index> ~ </Index><RateCutoff>" + cutoff + "</RateCutoff>",
                version == null ? "" : ", ore-version: " + version);
        assertThat(substance(file, "swap")).isEqualTo(expected);
        assertThat(Inputs.read(file).warnings()).hasSize(warnings).allMatch(text -> text.contains("'ore-version'"));
    }

    @Test
    void aVersionThatIsNotOresIsRefused() {
        assertThat(Inputs.problems(edited("swap", null, ", ore-version: latest")))
                .singleElement()
                .asString()
                .contains("not a version of ORE", "1.8.16");
    }

    /** Of these Good Fridays, the first is the first Friday of its month, which brings the payroll figures. */
    @ParameterizedTest
    @CsvSource({"US-GOV, 2034-04-07, 2034-04-07", "US-SOFR, 2034-04-07, 2034-04-10", "US-GOV, 2028-04-14, 2028-04-17"})
    void oresBondMarketOpensOnSomeGoodFridays(String calendar, String end, LocalDate adjusted) {
        Scenario scenario = Inputs.read(edited("swap", "US-SOFR< ~ " + calendar + " < ~ 20270917 ~ " + end, ""));
        assertThat(trade(scenario, "swap").contract().end()).isEqualTo(adjusted);
    }

    @Test
    void aRightThatIsDecidedTodayIsKeptWithANote() {
        market = new MadeUpMarket(folder, RateIndex.SOFR, LocalDate.of(2025, 9, 10), false, 0, 1);
        Scenario scenario = Inputs.read(edited("bermudan", null, ""));
        assertThat(trade(scenario, "bermudan").contract().rights().leftOn(market.today))
                .hasSize(2);
        assertThat(scenario.notes())
                .contains("A right that is decided today is priced, although ORE drops it: bermudan.");
    }
}
