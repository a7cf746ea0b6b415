package fmm.input.caption;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.Desk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a file says around its numbers is honoured, or is held against the scenario. */
class CaptionsTest {
    @TempDir
    private Path folder;

    private Desk desk;

    @BeforeEach
    void write() {
        desk = new Desk(folder);
    }

    /** @param change a title, "old > new", or "+heading=cell" for a further column */
    private Desk changed(String file, String change) {
        if (change.startsWith("+")) {
            List<String> parts = List.of(change.substring(1).split("=", -1));
            return desk.column(file, parts.get(0), parts.get(1).split(";", -1));
        }
        List<String> parts = List.of(change.split(" > ", -1));
        return parts.size() == 1 ? desk.title(file, change) : desk.replace(file, parts.get(0), parts.get(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            trades.csv    | A,swap > A,IRS (cancellable)                    | trades.csv:2: in 'A', 'type' is 'IRS (cancellable)'
            trades.csv    | A,swap > A,Swap [extendible]                    | which is not known
            trades.csv    | B,swaption > B,Swaption (Bermudan)              | in 'B'
            trades.csv    | B,swaption > B,Payer swaption                   | but its side is 'receiver'
            trades.csv    | A,swap > A,EUR IRS                              | but the market is USD SOFR
            trades.csv    | C,cap > C,Cap (digital)                         | which is not known
            trades.csv    | +Status=Compressed;Live                         | trades.csv:2: 'Status' is 'Compressed', so 'A' is not known to be live
            trades.csv    | +Status=Live;Dead;Live                          | trades.csv:3: 'Status' is 'Dead'
            trades.csv    | +Trade status=Deleted                           | not known to be live
            trades.csv    | +State=Rejected                                 | not known to be live
            trades.csv    | +Status=CANC                                    | not known to be live
            trades.csv    | +Status=Matured                                 | not known to be live
            trades.csv    | Notional > Notional (EUR)                       | trades.csv:1: the heading 'Notional (EUR)' says 'EUR', but the market is in USD
            trades.csv    | Notional > Notional (TEUR)                      | but the market is in USD
            trades.csv    | Notional > Notional (M)                         | ambiguous what the amounts are counted in
            trades.csv    | Notional > Notional (per 100)                   | ambiguous what the amounts are counted in
            trades.csv    | Frequency > Frequency (fixed leg)               | says 'fixed leg'
            trades.csv    | Side > Side (floating leg)                      | says 'floating leg'
            trades.csv    | Side > Side (counterparty view)                 | it is read from our side
            trades.csv    | Strike > Strike (semi-annual)                   | the heading 'Strike (semi-annual)'
            trades.csv    | 50000000 > 50M                                  | M is a thousand at some desks and a million at others. Write the amount in full
            trades.csv    | 50000000 > EUR 50000000                         | but the market is in USD
            trades.csv    | Notionals in thousands                          | this title says 'thousands'
            trades.csv    | Terminated trades                               | this title says 'Terminated'
            trades.csv    | Callable swaps                                  | this title says 'Callable'
            trades.csv    | Positions as of 30 May 2025                     | but the market is as of 2025-06-16
            prices.csv    | NPV > NPV (EUR)                                 | prices.csv:1: the heading 'NPV (EUR)' says 'EUR'
            prices.csv    | NPV > NPV (£)                                   | but the market is in USD
            prices.csv    | NPV > NPV (T-1)                                 | today's figures are needed
            prices.csv    | NPV > NPV (2025-05-30)                          | but the market is as of 2025-06-16
            prices.csv    | NPV > NPV (clean)                               | compared with accrued interest
            prices.csv    | NPV > NPV (fixed leg)                           | says 'fixed leg'
            prices.csv    | NPV > NPV (% of notional)                       | says '%'
            prices.csv    | NPV > NPV (+100bp)                              | says '+100bp'
            prices.csv    | NPV > NPV (bid)                                 | mids are needed
            prices.csv    | +PV Currency=EUR                                | 'PV Currency' is 'EUR', but the market's is USD
            prices.csv    | +Date=2025-05-30                                | 'Date' is '2025-05-30', but the market's is 2025-06-16
            prices.csv    | +COB=30-May-2025                                | but the market's is 2025-06-16
            prices.csv    | +Price date=2025-05-30                          | but the market's is 2025-06-16
            prices.csv    | +Business date=20250530                         | but the market's is 2025-06-16
            prices.csv    | +Status=FAILED                                  | says 'FAILED'
            prices.csv    | +Scenario=Stress                                | says 'Stress'
            prices.csv    | +Dr/Cr=DR                                       | both negative and a debit
            prices.csv    | Valuations as of 2025-05-30                     | prices.csv:1: this title says '2025-05-30', but the market is as of 2025-06-16
            prices.csv    | Month-end marks, May 2025                       | but the market is as of 2025-06-16
            prices.csv    | All amounts in EUR                              | but the market is in USD
            prices.csv    | Amounts in $000s                                | amounts are read in units of currency
            curve.csv     | Discount factor > Discount factor (EUR ESTR)    | but the market is in USD
            curve.csv     | Discount factor > Discount factor (Fed Funds)   | the market's index is SOFR
            curve.csv     | USD LIBOR 3M                                    | the market's index is SOFR
            curve.csv     | Curve of 13/06/2025                             | but the market is as of 2025-06-16
            zeros.csv     | Zero rate (%) > Rate (%, semi-annual)           | zeros.csv:1: the heading 'Rate (%' has a bracket that is not closed
            zeros.csv     | Zero rate (%) > "Rate (%, semi-annual)"         | rates are read as compounded continuously
            holidays.csv  | +Calendar=USGS;GBLO                             | holidays.csv:3: this line says 'GBLO', but the market is in USD
            holidays.csv  | +Note=Early close                               | the market is open
            prices.csv    | Trade ID > Trade ID (EUR)                       | but the market is in USD
            zeros.csv     | GBP discounting                                 | but the market is in USD
            fixings.csv   | Rate (%) > Rate (EFFR)                          | the market's index is SOFR
            fixings.csv   | SONIA fixings                                   | but the market is in USD
            fixings.csv   | 30-day average SOFR                             | the market's index is SOFR
            swaptions.csv | EUR swaption volatilities                       | but the market is in USD
            swaptions.csv | Lognormal volatilities                          | holds normal volatilities
            swaptions.csv | Daily vols, bp per day                          | for a year
            swaptions.csv | Forward premiums                                | says 'premiums'
            swaptions.csv | Volatilities as of 2025-05-30                   | but the market is as of 2025-06-16
            swaptions.csv | Mid-curve vols                                  | says 'Mid curve vols'
            zeros.csv     | Zero rate (%) > Zero rate (%) annual            | rates are read as compounded continuously
            fixings.csv   | Date > Date (published)                         | a day late
            caps.csv      | Caplet volatilities                             | ambiguous whether the rows are caplets or caps
            """)
    void whatContradictsTheScenarioIsRefused(String file, String change, String message) {
        assertThat(changed(file, change).problems())
                .anySatisfy(problem -> assertThat(problem).contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            trades.csv | +Description=Cancellable after 1Y;plain   | trades.csv:2: 'Description' says 'cancellable', but the terms that are priced do not, in A
            trades.csv | +Comment=amortising;plain                 | 'Comment' says 'amortising'
            trades.csv | +Notes=floored at zero;plain              | 'Notes' says 'floored'
            trades.csv | +Description=Receive fixed 3.25;plain     | 'Description' says 'receive fixed'
            trades.csv | +Status=;Live                             | the status is empty, and taken for live, in A
            trades.csv | ,long, > ,,                               | 'position' is filled in for other trades, but empty and taken for long in B
            trades.csv | +Comment=fee of 25k due in July;plain     | 'Comment' says
            trades.csv | +Comment=spread of 25bp;plain             | 'Comment' says 'spread of 25bp'
            prices.csv | +Stale=N;Y                                | the column 'Stale' is not read
            prices.csv | +Valid=Y;N                                | the column 'Valid' is not read
            prices.csv | +Value date=2025-05-30                    | but the market is as of 2025-06-16
            caps.csv   | 6M caps                                   | this title says '6M'
            prices.csv | +Multiplier=1000                          | the column 'Multiplier' is not read
            prices.csv | # as of 2025-05-30                        | this comment says '2025-05-30'
            prices.csv | Haircut valuations                        | this title says 'Haircut', which is not understood
            """)
    void whatMayBearOnAPriceIsWarnedOf(String file, String change, String message) {
        assertThat(changed(file, change).warnings()).singleElement().asString().contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            trades.csv    | Notional > Notional (USD)
            trades.csv    | Notional > Notional ($)
            trades.csv    | 50000000 > USD 50000000
            trades.csv    | 50000000 > 50mm
            trades.csv    | 50000000 > "$50,000,000.00"
            trades.csv    | 50000000 > 0.05bn
            trades.csv    | %,3M > %,Q
            trades.csv    | %,1Y > %,A
            trades.csv    | ,long, > ,L,
            trades.csv    | ,short, > ,S,
            trades.csv    | B,swaption,receiver > B,Receiver swaption,
            trades.csv    | A,swap > A,USD SOFR OIS
            trades.csv    | B,swaption > B,Swaption (European)
            trades.csv    | Side > Side (pay/rec)
            trades.csv    | +Status=Live;VERIFIED;Active
            trades.csv    | +Description=3Y payer, not cancellable;hedge of a callable bond;2Y cap
            trades.csv    | +Counterparty=Quanto Partners
            trades.csv    | Trade blotter as of 16 June 2025
            prices.csv    | NPV > NPV (USD)
            prices.csv    | NPV > NPV (T)
            prices.csv    | 514139.72 > "$514,139.72"
            prices.csv    | 514139.72 > 514139.72 DR
            prices.csv    | -201000.50 > 201000.50 CR
            prices.csv    | -201000.50 > "($201,000.50)"
            prices.csv    | +PV Currency=USD
            prices.csv    | +COB=16-Jun-2025
            prices.csv    | +Maturity date=2028-06-12
            prices.csv    | +Status=OK
            prices.csv    | +Stale=N
            prices.csv    | +Approved by=J. Smith
            prices.csv    | Independent price verification
            prices.csv    | +DV01=1400.5;-800;12
            prices.csv    | Front office valuations, June 2025, in USD
            prices.csv    | Exported 2025-06-17 06:12
            prices.csv    | Source: Zorbex
            curve.csv     | Discount factor > Discount factor (USD SOFR)
            curve.csv     | USD SOFR OIS discount curve, 16/06/2025
            zeros.csv     | Fed Funds zero rates
            zeros.csv     | Zero rate (%) > "Zero rate (%, continuous, Act/365F)"
            fixings.csv   | Rate (%) > SOFR (%)
            fixings.csv   | Daily SOFR fixings since 2018
            swaptions.csv | USD SOFR swaption normal vols (bp), ATM, mid
            caps.csv      | Cap volatilities
            """)
    void whatAgreesChangesNothingAndDrawsNoWarning(String file, String change) throws IOException {
        Map<String, Double> before = desk.prices();
        assertThat(changed(file, change).warnings()).isEmpty();
        assertThat(desk.prices()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({
        "USDm,1e6",
        "kUSD,1e3",
        "USDk,1e3",
        "mUSD,1e6",
        "MUSD,1e6",
        "USDmm,1e6",
        "TUSD,1e3",
        "$000,1e3",
        "USD bn,1e9",
        "in millions,1e6"
    })
    void aScaleInAHeadingIsHonoured(String unit, double scale) throws IOException {
        Map<String, Double> before = desk.prices();
        desk.replace("trades.csv", "Notional", "Notional (" + unit + ")")
                .replace("trades.csv", "50000000", "50")
                .replace("prices.csv", "NPV", "NPV (" + unit + ")");
        assertThat(desk.prices().get("A by market"))
                .isCloseTo(before.get("A by market") * scale / 1e6, withinPercentage(1e-9));
        assertThat(desk.prices().get("A by desk")).isCloseTo(514139.72 * scale, withinPercentage(1e-9));
    }

    @Test
    void columnsOfUnitsAndOfDebitsAndCreditsAreHonoured() throws IOException {
        desk.replace("prices.csv", "-", "")
                .column("prices.csv", "Dr/Cr", "Dr", "Cr")
                .column("prices.csv", "Unit", "USD", "kUSD", "USD");
        assertThat(desk.prices())
                .containsEntry("A by desk", 514139.72)
                .containsEntry("B by desk", -201_000_500.0)
                .containsEntry("C by desk", -43000.25);
    }

    @Test
    void sStandsForHalfAYear() throws IOException {
        Map<String, Double> inMonths =
                desk.replace("trades.csv", "%,3M", "%,6M").prices();
        assertThat(desk.replace("trades.csv", "%,6M", "%,S").prices()).isEqualTo(inMonths);
    }

    @Test
    void forwardRatesAreNotTakenForZeroRates() {
        desk.replace("zeros.csv", "Zero rate", "Rate").title("zeros.csv", "Forward curve");
        assertThat(desk.problems())
                .singleElement()
                .asString()
                .contains("zeros.csv:1: this title says 'Forward', but it is read as zero rates");
    }

    @Test
    void theScenarioCanSayThatAWordHasNoBearing() {
        desk.replace("prices.csv", "NPV", "NPV (Zorbex)");
        assertThat(desk.problems()).singleElement().asString().contains("list 'Zorbex' under 'ignore'");
        assertThat(desk.replace(Desk.SCENARIO, "prices.csv", "prices.csv, ignore: Zorbex")
                        .warnings())
                .isEmpty();
    }

    @Test
    void laterRowsSettleTheUnitOfSmallFixings() throws IOException {
        desk.change("curve.csv", text -> "Date,Discount factor\n2031-06-16,0.97\n")
                .change("fixings.csv", text -> "Date,Rate (%)\n2025-06-11,0.048\n2025-06-12,0.049\n2025-06-13,0.05\n");
        Map<String, Double> inPercent = desk.prices();
        desk.change("fixings.csv", text -> text.replace(" (%)", "") + "2026-06-15,3.9\n2026-06-16,3.91\n");
        assertThat(desk.prices()).isEqualTo(inPercent);
    }

    @Test
    void aUnitThatNeitherTheFixingsNorTheCurveSettleIsAskedFor() {
        desk.change("curve.csv", text -> "Date,Discount factor\n2031-06-16,0.97\n")
                .change("fixings.csv", text -> "Date,Rate\n2025-06-11,0.048\n2025-06-12,0.049\n2025-06-13,0.05\n");
        assertThat(desk.problems()).singleElement().asString().contains("Set 'unit: percent' or 'decimal'");
    }
}
