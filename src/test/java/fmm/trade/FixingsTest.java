package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Inputs;
import fmm.market.RateIndex;
import fmm.scenario.Environment;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fixings as their publishers lay them out. The samples are made up, and hold 3.51% and 3.62% for two days in June. */
class FixingsTest {
    @TempDir
    private Path folder;

    private Path scenario(RateIndex index, String keys, String file) {
        MadeUpMarket market = new MadeUpMarket(folder, index, LocalDate.of(2025, 6, 9), false, 0, 1);
        Command.write(folder, "fixings.csv", file.replace("/n", "\n"));
        Command.write(
                folder,
                "market.yaml",
                Inputs.text(folder.resolve("market.yaml")).replace("file: fixings.csv", "file: fixings.csv" + keys));
        return market.scenario(
                "model: {volatility: 20%, correlation: 1}\nproducts: {x: {type: swap, length: 1Y, strike: 3%}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SOFR  | Effective Date,Rate Type,Rate (%),1st Percentile (%),SOFR Index/n06/06/2025,EFFR,4.33,4.3,/n06/06/2025,SOFRAI,,,1.19/n06/06/2025,SOFR,3.62,3.5,/n06/05/2025,TGCR,3.4,3.3,/n06/05/2025,SOFR,3.51,3.4,
            ESTR  | "DATE","TIME PERIOD","Euro short-term rate - Volume-weighted trimmed mean rate (EST.B.EU000A2X2A25.WT)"/n"2025-06-05","05 Jun 2025","3.510"/n"2025-06-06","06 Jun 2025","3.620"
            ESTR  | "DATE","TIME PERIOD","Total volume (EST.B.EU000A2X2A25.TT)","Rate (EST.B.EU000A2X2A25.WT)"/n"2025-06-05","05 Jun 2025","55000","3.510"/n"2025-06-06","06 Jun 2025","56000","3.620"
            ESTR  | KEY,FREQ,TIME_PERIOD,OBS_VALUE/nEST.B.EU000A2X2A25.R25,B,2025-06-05,3.4/nEST.B.EU000A2X2A25.WT,B,2025-06-05,3.51/nEST.B.EU000A2X2A25.WT,B,2025-06-06,3.62
            ESTR  | Data Source in SDW: null/n,EST.B.EU000A2X2A25.WT/nPeriod\\Unit:,[Percent ]/n2025-06-06,3.62/n2025-06-05,3.51
            SONIA | "Date","Daily Sterling overnight index average (SONIA) rate              [a] [b]             IUDSOIA"/n"06 Jun 25","3.62"/n"05 Jun 25","3.51"
            SONIA | DATE,IUDBEDR,IUDSOIA/n05 Jun 2025,4.25,3.51/n06 Jun 2025,4.25,3.62
            SOFR  | 2025-06-05,USD-FedFunds,0.0433/n2025-06-05,USD-SOFR,0.0351/n2025-06-06,USD-SOFR,0.0362/n2025-06-10,USD-SOFR,0.04
            ESTR  | # Fixings/n20250605 EUR-EONIA 0.036/n20250605 EUR-ESTER 0.0351/n20250606 EUR-ESTER 0.0362
            SOFR  | #fixingDate,fixingId,fixingValue/n2025-06-05,USD-SOFR,0.0351/n2025-06-06,USD-SOFR,0.0362
            SOFR  | observation_date,SOFR/n2025-05-26,/n2025-06-05,3.51/n2025-06-06,3.62
            SARON | Date;Rate/n05.06.2025;3,51/n06.06.2025;3,62
            """)
    void eachLayoutGivesTheSameFixings(RateIndex index, String file) {
        Environment.OwnTenors read =
                (Environment.OwnTenors) Inputs.read(scenario(index, "", file)).environment();
        assertThat(read.market().fixings().rates())
                .isEqualTo(Map.of(LocalDate.of(2025, 6, 5), 0.0351, LocalDate.of(2025, 6, 6), 0.0362));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``              | Date,EFFR/n2025-06-05,4.33                                  | fixings.csv:1: the headings do not show which column
            ``              | Date,SOFR Index/n2025-06-05,1.19                            | fixings.csv:1: the headings do not show which column
            ``              | Date,SOFR (30-day average)/n2025-06-05,4.3                  | fixings.csv:1: the headings do not show which column
            ``              | Date,Index,Tenor,Rate/n2025-06-05,SOFR,3M,0.04              | holds no fixings of SOFR, only of 3M
            ``              | Date,Currency,Rate/n2025-06-05,GBP,0.04                     | holds no fixings of SOFR, only of GBP
            ``              | 2025-06-05,USD-FedFunds,0.0433                              | holds no fixings of SOFR, only of USD-FedFunds
            ``              | Date,Rate/n2025-06-05,3.51/n2025-06-05,3.52                 | fixings.csv:3: 'Rate' is '3.52', which conflicts
            ``              | Date,Rate/n2025-06-04,3.5/n2025-06-05,3.51/n2025-06-06,0.0362 | fixings.csv:4: 'Rate' is '0.0362', which is 0.0362%
            ``              | Date,Rate/n2025-06-04,0.035/n2025-06-05,0/n2025-06-06,0.0362 | leave a missing one out
            ``              | Date,Rate/n2025-06-05,0.0351/n2025-06-06,3.62               | would be an overnight rate of 362%
            ``              | Date,Rate/n2025-06-05,0.00035/n2025-06-06,0.00036           | Set 'unit: percent' or 'decimal'
            ``              | Date,Rate/n05/06/2025,3.51/n06/06/2025,3.62                 | which is ambiguous
            `, unit: bp`    | Date,Rate (%)/n2025-06-05,3.51                              | is not in the scenario's 'unit: bp'
            """)
    void whatIsInDoubtIsRefused(String keys, String file, String cause) {
        assertThat(Inputs.problems(scenario(RateIndex.SOFR, keys, file))).anyMatch(problem -> problem.contains(cause));
    }
}
