package fmm.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.Desk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a workbook can say, or hide. */
class SheetCaptionsTest {
    @TempDir
    private Path folder;

    private Desk withSheet(String kind, String name, String... rows) throws IOException {
        Map<String, String> parts = Workbooks.parts("", Workbooks.sheet(String.join("", rows)));
        parts.computeIfPresent("xl/workbook.xml", (part, text) -> text.replace("\"S1\"", '"' + name + '"'));
        Workbooks.write(folder.resolve(kind + ".xlsx"), parts);
        return new Desk(folder).replace(Desk.SCENARIO, kind + ".csv", kind + ".xlsx");
    }

    @Test
    void aSheetNamedForCapsIsNotReadAsCaplets() throws IOException {
        Desk desk = withSheet(
                "caps",
                "Cap_Vols",
                Workbooks.row(1, "Expiry", "3%", "5%"),
                Workbooks.row(2, "1Y", "88", "97"),
                Workbooks.row(3, "3Y", "102", "109"));
        assertThat(desk.problems())
                .singleElement()
                .asString()
                .contains("Set 'instrument: caps' or 'instrument: caplets'");
        assertThat(desk.replace(Desk.SCENARIO, "caps.xlsx", "caps.xlsx, instrument: caps")
                        .prices())
                .isEqualTo(new Desk(folder).prices());
    }

    @ParameterizedTest
    @CsvSource({
        "EUR ESTR, the market is in USD",
        "Forwards, it is read as zero rates",
        "30-May-2025, the market is as of 2025-06-16"
    })
    void aSheetsNameIsHeldAgainstTheScenario(String name, String message) throws IOException {
        assertThat(withSheet("zeros", name, Workbooks.row(1, "Tenor", "Rate (%)"), Workbooks.row(2, "6Y", "3.7"))
                        .problems())
                .singleElement()
                .asString()
                .contains("the sheet's name says", message);
    }

    @Test
    void anEscapedUnderscoreInACellIsUndoneOnce() throws IOException {
        Desk desk = withSheet(
                "prices",
                "Marks",
                Workbooks.row(1, "Trade", "NPV"),
                Workbooks.row(2, "A", "1"),
                Workbooks.row(3, "_x005F_x0042_", "2"));
        assertThat(desk.validate().out()).contains("completeness: _x0042_ by desk");
    }

    @Test
    void everyUncalculatedCellOfAnArrayFormulaIsRefused() throws IOException {
        Desk desk = new Desk(folder).replace(Desk.SCENARIO, "prices.csv", "prices.xlsx");
        Map<String, String> parts = Workbooks.parts(
                "<calcPr fullCalcOnLoad=\"1\"/>",
                Workbooks.sheet(String.join(
                        "",
                        Workbooks.row(1, "Trade", "NPV"),
                        Workbooks.row(2, "A", "@><f t=\"array\" ref=\"C2:C4\">D2:D4*2</f><v>0</v>"),
                        Workbooks.row(3, "B", Workbooks.number(0, 0)),
                        Workbooks.row(4, "C", Workbooks.number(0, 0)))));
        Workbooks.write(folder.resolve("prices.xlsx"), parts);
        assertThat(String.join("\n", desk.problems()))
                .contains("cell C2 is a formula without a value", "cell C3 is", "cell C4 is");
    }

    @Test
    void aHistoryOfCurvesMayHaveAnErrorInARowWithoutNumbers() throws IOException {
        String error = "@ t=\"e\"><v>#VALUE!</v>";
        Desk desk = withSheet(
                "zeros",
                "spot curve",
                Workbooks.row(1, "years:", "1", "3", "6"),
                Workbooks.row(2, error),
                Workbooks.row(3, "2025-06-13", "4.0", "3.7", "3.8"),
                Workbooks.row(4, "2025-06-16", "3.9", "3.6", "3.7"));
        desk.replace(Desk.SCENARIO, "holds: zero-rates", "holds: zero-rates, unit: percent");
        Map<String, Double> read = desk.prices();
        new Desk(folder)
                .change("zeros.csv", text -> text.replace("Tenor", "Years").replace("Y,", ","))
                .prices()
                .forEach((key, price) -> assertThat(read.get(key)).as(key).isCloseTo(price, withinPercentage(1e-9)));
    }
}
