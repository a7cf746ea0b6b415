package fmm.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Command;
import fmm.Fixtures;
import fmm.Inputs;
import fmm.engine.external.ExternalEngine;
import fmm.market.DailyCurve;
import fmm.model.Model;
import fmm.scenario.Environment;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as vendors, central banks and blotters write them: each is read rightly, or refused with the key that settles it. */
class ExportsTest {
    /** A Thursday, so that spot is four days on. */
    private static final LocalDate TODAY = LocalDate.of(2025, 9, 4);

    private static final String NORMAL = "holds: normal-volatilities, unit: bp";

    @TempDir
    private Path folder;

    /** Rows are parted by bars here. */
    private void write(String name, String rows) {
        Command.write(folder, name, rows.replace('|', '\n'));
    }

    private Path scenario(String market, String rest) {
        return Command.write(
                folder,
                "s.yaml",
                "format: 1\nname: s\nmarket: {as-of: %s, index: SOFR, %s}\n%s\n".formatted(TODAY, market, rest));
    }

    private Path onCurve(String rows, String keys) {
        write("c.csv", rows);
        return scenario(
                "curve: {file: c.csv, %s}".formatted(keys),
                "model: {dynamics: normal, volatility: 1%, correlation: 1}\nproducts: {b: {type: bond, maturity: 1W}}");
    }

    private DailyCurve curve(String rows, String keys) {
        return ((Environment.OwnTenors) Inputs.read(onCurve(rows, keys)).environment())
                .market()
                .curve();
    }

    /** At 5% for so many days. */
    private static String factor(int days) {
        return String.format(Locale.ROOT, "%.10f", Math.exp(-0.05 * days / 365));
    }

    /** From spot, 1M and 1Y are 34 and 369 days away; 3D from today is 3 calendar days, or 5. */
    static Stream<Arguments> contradictions() {
        String fromSpot = "1M,%s,A|1Y,%s,B".formatted(factor(34), factor(369));
        return Stream.of(
                Arguments.of("Term,DF,Zero rate|" + fromSpot.replaceAll("[AB]", "5.00000"), "terms-from: spot", 369),
                Arguments.of(
                        "Term,DF,Mty|" + fromSpot.replace("A", "2025-10-08").replace("B", "2026-09-08"),
                        "terms-from: spot",
                        369),
                Arguments.of(
                        "Term,DF,Days|" + fromSpot.replace("A", "34").replace("B", "369"), "terms-from: spot", 369),
                Arguments.of(
                        "Term,DF,Year fraction|"
                                + fromSpot.replace("A", "0.094444").replace("B", "1.025000"),
                        "terms-from: spot",
                        369),
                Arguments.of(
                        "Date,DF,Zero rate|2025-10-08,%s,5.00000|2026-09-08,%s,5.00000"
                                .formatted(factor(30), factor(365)),
                        "discounts-to: spot",
                        369),
                Arguments.of(
                        "Term,DF,Zero rate|3D,%s,5.00000|1Y,%s,5.00000".formatted(factor(3), factor(365)),
                        "days: calendar",
                        3));
    }

    @ParameterizedTest
    @MethodSource("contradictions")
    void anUnreadColumnThatContradictsTheCurveNamesTheKey(String rows, String key, int days) {
        assertThat(Inputs.problems(onCurve(rows, "holds: discount-factors")))
                .singleElement()
                .asString()
                .contains("c.csv:1", "It agrees with '" + key + "'");
        assertThat(curve(rows, "holds: discount-factors, " + key).discount(TODAY.plusDays(days)))
                .isCloseTo(Math.exp(-0.05 * days / 365), within(1e-9));
    }

    @Test
    void datesThatNoKeyExplainsAreRefusedToo() {
        assertThat(Inputs.problems(
                        onCurve("Term,DF,Mty|1M,0.99,2025-10-09|1Y,0.95,2026-09-14", "holds: discount-factors")))
                .singleElement()
                .asString()
                .contains("on other days than their terms do");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        Term,DF,Zero rate|1M,0.9958420018,5.00000|1Y,0.9512294245,5.00000 ; discount-factors          ; 365
        Term,Unit,Zero rate|1,MO,5|1,YR,5                                 ; zero-rates, unit: percent ; 365
        Term (days),DF|3,0.9995891255|365,0.9512294245                    ; discount-factors          ; 3
        Date,Zero rate (%)|2025-09-04,|2026-09-04,5                       ; zero-rates                ; 365
        Spot curve|years:,0.08,0.5,1|03 Sep 25,4,4,4|04 Sep 25,,5,5       ; zero-rates, unit: percent ; 365
        """)
    void otherLayoutsOfACurveAtFivePercent(String rows, String holds, int days) {
        assertThat(curve(rows, "holds: " + holds).discount(TODAY.plusDays(days)))
                .isCloseTo(Math.exp(-0.05 * days / 365), within(1e-9));
        assertThat(Inputs.read(onCurve(rows, "holds: " + holds)).notes())
                .anyMatch(note -> note.startsWith("The nodes of c.csv are placed by their"))
                .noneMatch(note -> note.contains("does not agree"));
    }

    @Test
    void aRowOfDataAboveTheHeaderIsNoTitle() {
        assertThat(Inputs.problems(onCurve("6M,0.97|Term,DF|1Y,0.95", "holds: discount-factors")))
                .singleElement()
                .asString()
                .contains("c.csv:1", "looks like data");
        assertThat(Inputs.read(onCurve("Curve,7|Term,DF|1Y,0.95", "holds: discount-factors"))
                        .notes())
                .contains("Passed over in c.csv, as titles: 1 row.");
    }

    private Path calibrated(String rows, String calibrate, String keys) {
        write("q.txt", rows.replace("S/", "2025-09-04,SWAPTION/RATE_NVOL/USD/"));
        return scenario("tenor: {every: 1Y, until: 2Y}, forwards: 4%", """
                model: {dynamics: normal, correlation: 1, volatility: {calibrate: %s, quotes: {file: q.txt, %s}}}
                products: {b: {type: bond, maturity: 1Y}}""".formatted(calibrate, keys));
    }

    /** The one-period swaption's quote is its rate's volatility, and is 70bp on the right row. */
    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
        2025-09-04 SWAPTION/RATE_NVOL/USD/1Y/1Y/ATM 70|S/1Y/2Y/ATM,90                      ! coterminal !
        S/1Y/2Y/ATM,90|2025-09-04;SWAPTION/RATE_NVOL/USD/1Y/1Y/ATM 70                      ! coterminal !
        S/1Y/1Y/ATM,70|2025-09-04,BOND/PRICE/X,0.97|stray                                  ! coterminal !
        S/1Y/1Y/ATM,70|2025-09-04,CAPFLOOR/RATE_NVOL/USD/odd,n/a                           ! coterminal !
        S/1Y/1Y/ATM,50|S/SOFR/6M/1Y/ATM,70|S/SOFR/2Y/1Y/ATM,70                             ! coterminal !
        S/1Y/1Y/ATM,70|S/SOFR/1Y/1Y/ATM,50                                                 ! coterminal ! , tag: none
        S/1Y/1Y/ATM,50|S/DESK/1Y/1Y/ATM,70                                                 ! coterminal ! , tag: desk
        2025-09-04,CAPFLOOR/RATE_NVOL/USD/1Y/1D/0/0/0.04,70                                ! caplets, strike: 4% ! , instrument: caplets
        Expiry,4%|1Y,70|2Y,90                                                              ! caplets, strike: 4% !
        Cap vols|Expiry,4%|1Y,70|2Y,90                                                     ! caplets, strike: 4% ! , instrument: caplets
        """)
    void theRightQuoteIsFound(String rows, String calibrate, @Nullable String keys) {
        Model model =
                Fixtures.model(Inputs.read(calibrated(rows, calibrate, NORMAL + Objects.requireNonNullElse(keys, ""))));

        assertThat(model.volatility().at(2, 1, 0, model.tenor())).isCloseTo(0.007, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
        Cap vols|Expiry,4%|1Y,70|2Y,90                   ! caplets, strike: 4% ! normal-volatilities, unit: bp ! 'instrument: caps'
        Stripped optionlets|Maturity,Vol|1Y,70|2Y,90     ! caplets             ! normal-volatilities, unit: bp ! 'instrument: caplets'
        S/SOFR/1Y/1Y/ATM,70|S/USD-SOFR/1Y/2Y/ATM,80      ! coterminal          ! normal-volatilities, unit: bp ! several surfaces
        SWAPTION/RATE_NVOL/USD/1Y/2Y/ATM|S/1Y/1Y/ATM,70  ! coterminal          ! normal-volatilities, unit: bp ! has no key like the others'
        SWAPTION/RATE_SLNVOL/USD/1Y/1Y/ATM,0.2|SWAPTION/SHIFT/USD/1Y,0.03 ! caplets ! black-volatilities, shift: 1% ! not the scenario's 1%
        """)
    void quotesInDoubtAreRefused(String rows, String calibrate, String holds, String message) {
        assertThat(Inputs.problems(calibrated(rows, calibrate, "holds: " + holds)))
                .singleElement()
                .asString()
                .contains(message);
    }

    private Path book(String trades, String keys, String rest) {
        write("c.csv", "Term,Zero rate|10Y,4%");
        write("t.csv", trades);
        return scenario(
                "curve: {file: c.csv, holds: zero-rates}",
                "model: {dynamics: normal, volatility: 1%%, correlation: 1}\nproducts: {file: t.csv%s}\n%s"
                        .formatted(keys, rest));
    }

    private static List<Object> terms(Path scenario) {
        return Inputs.read(scenario).trades().stream()
                .<Object>map(trade -> List.of(
                        trade.name(),
                        trade.product(),
                        trade.notional(),
                        trade.sign(),
                        trade.contract().floating()))
                .toList();
    }

    @Test
    void aBlotterMeansWhatOurOwnHeadingsDo() {
        List<Object> expected = terms(book(
                "Product,Type,Side,Position,Notional,Expiry,Start,End,Strike|a,swap,payer,,5e6,,2025-10-01,2028-10-01,3.5%|b,swaption,receiver,short,2e6,2026-09-28,2026-10-01,2028-10-01,4%",
                "", ""));
        String rows =
                "|a,IRS,Pay,Buy,5e6,,2025-10-01,2028-10-01,3.5|b,European swaption,Rec,Sell,2e6,2026-09-28,2026-10-01,2028-10-01,4|Total,,,,7e6";

        assertThat(terms(book(
                        "Trade ID,Instrument,Pay/Rec,Buy/Sell,Notional,Expiry,Effective date,Maturity date,Fixed rate (%)"
                                + rows,
                        "",
                        "")))
                .isEqualTo(expected);
        Path mapped = book(
                "Ticket,Kind,Dir,Buy/Sell,Size,Expiry,From,To,Cpn %" + rows,
                ", columns: {product: Ticket, type: Kind, side: Dir, notional: Size, start: From, end: To, strike: Cpn}",
                "");
        assertThat(terms(mapped)).isEqualTo(expected);
        assertThat(Inputs.read(mapped).notes()).contains("Line 4 of t.csv is a total, and was passed over.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        Product,Type,Side,Buy/Sell,Length,Strike|a,swap,Rec,Buy,2Y,3% ;                          ; which leg of the swap 'a' is bought
        Product,Type,Length,Strike|a,swap,2Y,3%                       ; , columns: {side: Dir}   ; t.csv has no such column
        Product,Type,Length,Strike|a,swap,2Y,3%                       ; , columns: {sides: Type} ; unknown key 'sides'
        """)
    void aBlotterInDoubtIsRefused(String trades, @Nullable String keys, String message) {
        assertThat(Inputs.problems(book(trades, Objects.requireNonNullElse(keys, ""), "")))
                .singleElement()
                .asString()
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource({"30.00, 2", "45.00, 3"})
    void aTotalOfPricesIsPassedOverOnlyIfItIsTheirSum(String total, int prices) {
        write("p.csv", "Instrument,NPV|a,10.00|b,20.00|Total," + total);
        Path file = book(
                "Product,Type,Length,Strike|a,swap,2Y,3%|b,swap,3Y,3%",
                "", "engines: {x: {method: external, file: p.csv}}");

        assertThat(((ExternalEngine) Inputs.read(file).engines().get(0).value().engine()).trades())
                .hasSize(prices);
    }

    @Test
    void tabsBetweenValuesAndAClosingMarkerAreYaml() {
        assertThat(Inputs.read(Command.write(
                                folder,
                                "s.yaml",
                                "---\n"
                                        + Command.SCENARIO
                                                .replace("atm: {", "atm:\t{")
                                                .replace("0.5\n", "0.5\t# why\n") + "---\n"))
                        .trades())
                .isEqualTo(Inputs.read(Command.write(folder, "s.yaml", Command.SCENARIO))
                        .trades());
        assertThat(Inputs.problems(Command.write(folder, "s.yaml", Command.SCENARIO + "---\nname: more\n")))
                .singleElement()
                .asString()
                .contains("another document");
    }
}
