package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Inputs;
import fmm.product.CapFloor;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists of booked trades in which a default or a unit could overrule what the file says. */
class BookedListsTest {
    @TempDir
    private Path folder;

    private Path scenario(String headings, String cells) {
        Command.write(folder, "trades.csv", "Product,Type,Length," + headings + "\nx,swap,2Y," + cells + "\n");
        return MadeUpMarket.usual(folder).scenario("model: {volatility: 20%, correlation: 1}\nproducts: trades.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Strike,Trade date                    | 3%,2023-03-15    | trades.csv:2: 'x' was traded before today
            Strike,Payment lag (calendar days)   | 3%,2             | says 'calendar days', but it is read as business days
            Strike,Spot lag                      | 3%,0             | unknown column 'Spot lag'
            Strike,Index name                    | 3%,EURIBOR6M     | unknown column 'Index name'
            Strike,Spread paid                   | 3%,25bp          | unknown column 'Spread paid'
            Strike,Status                        | 3%,Terminated    | trades.csv:2: 'Status' is 'Terminated', so 'x' is not known to be live
            Strike,Notional,Lookback,Payment lag | 3%,1,000,000,,   | trades.csv:2: the notional of 'x' seems to run on
            Strike (%),Spread                    | 3,0.03           | trades.csv:2: 'Spread' is '0.03', which is ambiguous
            """)
    void areRefused(String headings, String cells, String cause) {
        assertThat(Inputs.problems(scenario(headings, cells))).anyMatch(problem -> problem.contains(cause));
    }

    @Test
    void unitsAndBookkeepingAreRead() {
        Trade trade = Inputs.read(scenario(
                        "Strike (%),Spread (bp),Lookback (days),Obs shift,Start,Trade date,Status,Strategy,Notionals",
                        "3,26,5,Y,2025-03-17,2025-03-13,Live,Carry,\"2,000,000; 1,000,000\""))
                .trades()
                .get(0);
        assertThat(trade.contract().rate()).isEqualTo(new FloatingRate(5, true, 0, 0.0026, CapFloor.Looking.BACKWARD));
        assertThat(List.of(
                        trade.strike(),
                        trade.notional(),
                        trade.contract().floating().get(1).notional()))
                .containsExactly(0.03, 2e6, 0.5);
    }
}
