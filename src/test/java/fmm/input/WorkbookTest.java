package fmm.input;

import static fmm.input.Workbooks.number;
import static fmm.input.Workbooks.row;
import static fmm.input.Workbooks.sheet;
import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Inputs;
import fmm.scenario.Scenario;
import fmm.trade.MadeUpMarket;
import fmm.trade.Trade;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A workbook gives what its sheets show, with all their digits, or is refused at a cell. */
class WorkbookTest {
    private static final String MODEL = "model: {dynamics: hull-white, mean-reversion: 3%, volatility: 0.9%}\n";
    private static final String HEADER =
            row(3, "Trade ID", "Type", "Notional", "Start", "Length", "Strike", "Spread", "Desk");
    private static final String BY_HAND =
            "{a: {type: swap, notional: 2500000.125, start: 2025-09-04, length: 18M, strike: 3.551%, spread: 12.5bp}}";

    @TempDir
    private Path folder;

    private MadeUpMarket market;

    @BeforeEach
    void writeMarket() {
        market = MadeUpMarket.usual(folder);
    }

    private static String[] cells() {
        return new String[] {
            "a",
            "@ t=\"s\"><v>0</v>",
            number(6, 2500000.125),
            number(1, 45904),
            number(3, 18),
            number(2, "3.551E-2"),
            number(4, 12.5),
            "rates"
        };
    }

    private static String trade(int column, String cell) {
        String[] cells = cells();
        cells[column] = cell;
        return row(4, cells);
    }

    private Path book(String settings, String... sheets) throws IOException {
        Workbooks.write(folder.resolve("b.xlsx"), Workbooks.parts(settings, sheets));
        return scenario("b.xlsx");
    }

    private Path scenario(String products) {
        return market.scenario(MODEL + "products: " + products);
    }

    private List<Trade> byHand() {
        return Inputs.read(scenario(BY_HAND)).trades();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | a |
            3 | @ s="1"><v>44442</v>                    | <workbookPr date1904="1"/>
            3 | @ s="1"><v>45903.99999999999</v>        |
            3 | @ s="1"><v>45904.7</v>                  |
            3 | @><v>45904</v>                          |
            3 | @ t="d"><v>2025-09-04T00:00:00Z</v>     |
            3 | 4-Sep-25                                |
            2 | @ s="5"><v>2500000.125</v>              |
            2 | 2.500.000,125                           |
            5 | @><f>1+2</f><v>0.035510000000000000</v> |
            5 | @ t="str"><f>A1</f><v>3.551%</v>        |
            7 | @ t="e"><f>NA()</f><v>#N/A</v>          |
            7 | @ t="str"><f>""</f><v></v>              |
            """)
    void aCellMeansWhatItShows(int column, String cell, String settings) throws IOException {
        List<Trade> expected = byHand();
        Path file =
                book(settings == null ? "" : settings, sheet(row(1, "Trades") + HEADER + trade(column, cell), "B1:I2"));
        assertThat(Inputs.read(file).trades()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5 | @ t="e"><f>1/0</f><v>#DIV/0!</v> |                              | cell G4 holds the error #DIV/0!
            0 | @ t="e"><v>#REF!</v>             |                              | cell B4 holds the error #REF!
            6 | @><f>A1</f>                      |                              | cell H4 is a formula without a value
            6 | @><f>A1</f><v></v>               |                              | cell H4 is a formula without a value
            6 | @><f>A1</f><v>0</v>              | <calcPr fullCalcOnLoad="1"/> | cell H4 is a formula without a value
            3 | @><v>44442</v>                   | <workbookPr date1904="1"/>   | ambiguous whether 44442 counts days from 1900
            2 | 1.250                            |                              | which is ambiguous
            2 | @ s="3"><v>25</v>                |                              | is '25M', which is ambiguous
            """)
    void aCellWithoutAClearValueIsRefusedByItsAddress(int column, String cell, String settings, String message)
            throws IOException {
        Path file = book(settings == null ? "" : settings, sheet(HEADER + trade(column, cell)));
        assertThat(Inputs.problems(file))
                .singleElement()
                .asString()
                .startsWith("b.xlsx:4: on sheet 'S1', ")
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource({
        "Notionals in USD millions, amounts are read in units of currency",
        "USD mm, amounts are read in units of currency",
        "Fixed leg, which leg's frequency"
    })
    void aTitleThatChangesTheMeaningIsNotPassedOver(String title, String message) throws IOException {
        String rows = row(1, title)
                + row(2, "Product", "Type", "Notional", "Length", "Strike", "Frequency")
                + row(3, "a", "swap", "20", "2Y", "3%", "6M");
        assertThat(Inputs.problems(book("", sheet(rows))))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void aFooterIsPassedOverWithANote() throws IOException {
        Scenario read = Inputs.read(book("", sheet(HEADER + row(4, cells()) + row(6, "Source: the desk"))));
        assertThat(read.notes()).contains("Line 6 of b.xlsx (sheet S1) is a footer, and was passed over.");
    }

    @Test
    void aTypedNumberIsNeverThousands() throws IOException {
        Workbooks.write(folder.resolve("b.xlsx"), Workbooks.parts("", sheet(HEADER + trade(2, number(0, 1.125)))));
        assertThat(Inputs.read(scenario("{file: b.xlsx, decimal: comma}"))
                        .trades()
                        .get(0)
                        .notional())
                .isEqualTo(1.125);
    }

    @Test
    void aMergedCellHoldsForAllThatItCovers() throws IOException {
        String rows = row(1, "Product", "Type", "", "Length", "Strike", "Frequency", "Fixed frequency")
                + row(2, "a", "swap", "", "2Y", "3%", "6M")
                + row(3, "b", "", "", "3Y", "3%");
        List<Trade> read =
                Inputs.read(book("", sheet(rows, "C1:D1", "C2:D3", "G2:H3"))).trades();
        String terms = "type: swap, strike: 3%, frequency: 6M, fixed-frequency: 6M, length: ";
        assertThat(read)
                .isEqualTo(Inputs.read(scenario("{a: {" + terms + "2Y}, b: {" + terms + "3Y}}"))
                        .trades());
    }

    @Test
    void datesThatASpreadsheetMayHaveSwappedAreRefused() throws IOException {
        String[] other = cells();
        other[0] = "b";
        other[3] = "13/04/2026";
        assertThat(Inputs.problems(book("", sheet(HEADER + row(4, cells()) + row(5, other)))))
                .singleElement()
                .asString()
                .contains("the day and month of 2025-09-04 may have been swapped");
    }

    @Test
    void theSheetIsTheOneThatIsNamedOrTheOnlyOneThatFits() throws IOException {
        List<Trade> expected = byHand();
        String notes = sheet(row(1, "Read me", "@ t=\"e\"><v>#N/A</v>"));
        String trades = sheet(HEADER + row(4, cells()));
        Scenario found = Inputs.read(book("", notes, trades));
        assertThat(found.trades()).isEqualTo(expected);
        assertThat(found.notes()).contains("Read from b.xlsx (sheet S2), as no other sheet has such a table.");

        assertThat(Inputs.problems(book("", notes, sheet(HEADER + trade(0, "old")), trades)))
                .singleElement()
                .asString()
                .contains("which of its sheets is meant: S2, S3", "'sheet'");
        assertThat(Inputs.read(scenario("{file: b.xlsx, sheet: s3}")).trades()).isEqualTo(expected);
        assertThat(Inputs.problems(scenario("{file: b.xlsx, sheet: S9}")))
                .singleElement()
                .asString()
                .contains("has no such sheet");
        assertThat(Inputs.problems(scenario("{file: curve.csv, sheet: S1}")))
                .singleElement()
                .asString()
                .contains("is not a workbook");
    }

    @Test
    void anErrorAmongTheFixingsIsNotTakenForAHoliday() throws IOException {
        book(
                "",
                sheet(row(1, "Date", "Rate")
                        + row(2, number(1, 45820), number(2, 0.04))
                        + row(3, number(1, 45821), "@ t=\"e\"><v>#N/A</v>")));
        Command.write(
                folder,
                "market.yaml",
                Inputs.text(folder.resolve("market.yaml")).replace("fixings.csv", "b.xlsx"));
        assertThat(Inputs.problems(scenario(BY_HAND)))
                .singleElement()
                .asString()
                .contains("cell C3 holds the error #N/A");
    }

    @Test
    void whatIsNoWorkbookGetsItsRemedy() throws IOException {
        Path file = scenario("b.xlsx");
        Files.write(folder.resolve("b.xlsx"), HexFormat.of().parseHex("d0cf11e0a1b11ae1"));
        assertThat(Inputs.problems(file))
                .singleElement()
                .asString()
                .contains("old .xls format", "Save it as an Excel workbook (.xlsx)");
        Workbooks.write(folder.resolve("b.xlsx"), Map.of("content.xml", "<a/>"));
        assertThat(Inputs.problems(file)).singleElement().asString().contains("not an .xlsx workbook");
        book("", "<!DOCTYPE w [<!ENTITY e SYSTEM \"curve.csv\">]>" + sheet(row(1, "&e;")));
        assertThat(Inputs.problems(file)).singleElement().asString().contains("has a DOCTYPE");
    }

    /** Every kind of table, written by a library with typed cells from C4 on. */
    @ParameterizedTest
    @ValueSource(strings = {"dated.yaml", "caplets.yaml", "booked.yaml", "book.yaml", "challenged.yaml"})
    void everyTableReadsAsItsCsvDoes(String name) throws IOException {
        Path copy = Inputs.copy(Path.of("src/test/resources/every-key"), folder.resolve("every-key"));
        Scenario expected = Inputs.read(copy.resolve(name));
        try (Stream<Path> files = Files.list(copy)) {
            for (Path csv :
                    files.filter(file -> file.toString().endsWith(".csv")).toList()) {
                saveAsWorkbook(csv);
            }
        }
        Scenario read = Inputs.read(copy.resolve(name));
        assertThat(read.trades()).isEqualTo(expected.trades());
        assertThat(read.trades().stream().map(read.environment()::modelOf))
                .isEqualTo(read.trades().stream()
                        .map(expected.environment()::modelOf)
                        .toList());
        assertThat(read.notes().stream().filter(note -> note.contains("(sheet")))
                .isNotEmpty();
    }

    private static void saveAsWorkbook(Path csv) throws IOException {
        List<String> lines = Files.readAllLines(csv);
        try (OutputStream out = Files.newOutputStream(csv);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Data");
            sheet.value(0, 0, "Export");
            for (int row = 0; row < lines.size(); row++) {
                String[] cells = lines.get(row)
                        .split((lines.get(0).contains(",") ? "," : ";") + "(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1);
                for (int column = 0; column < cells.length; column++) {
                    write(
                            sheet,
                            row + 3,
                            column + 2,
                            cells[column].replace("\"", "").strip());
                }
            }
        }
    }

    private static void write(Worksheet sheet, int row, int column, String cell) {
        if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
            sheet.value(row, column, LocalDate.parse(cell));
            sheet.style(row, column).format("d-mmm-yy").set();
        } else if (cell.matches("-?[\\d.]+%")) {
            sheet.value(row, column, new BigDecimal(cell.replace("%", "")).movePointLeft(2));
            sheet.style(row, column).format("0%").set();
        } else if (cell.matches("-?\\d+(\\.\\d+)?")) {
            sheet.value(row, column, new BigDecimal(cell));
        } else {
            sheet.value(row, column, cell);
        }
    }
}
