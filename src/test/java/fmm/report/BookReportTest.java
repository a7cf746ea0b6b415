package fmm.report;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.input.xlsx.Workbook;
import fmm.report.table.Money;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A small book with two prices of the wrong sign, as the page, the workbook and the terminal show it. */
class BookReportTest {
    @TempDir
    private Path folder;

    /** On a curve of zero rates a fixed coupon is worth its amount: 1,000,000 a year at 3.6% for 365 days of 360. */
    static String book(Path folder) {
        Command.write(folder, "curve.csv", "Tenor,Discount factor\n9Y,1");
        Command.write(folder, "trades.csv", """
                Product,Type,Side,Start,Length,Strike,Notional,Desk
                =1+1,swap,receiver,2025-07-16,1Y,3.6%,1e8,<b>Rates
                b,swap,receiver,2025-07-16,1Y,3.6%,1e6,<b>Rates
                c,swap,payer,2025-07-16,1Y,3.6%,1e6,Loans
                d,swap,payer,2025-07-16,1Y,3.6%,1,Loans
                """);
        Command.write(folder, "prices.csv", "Product,Price\n=1+1,-3650000\nb,-36500\nc,-36500\nd,-0.0365");
        return """
                format: 1
                name: book
                market: {as-of: 2025-06-16, index: SOFR, curve: {file: curve.csv, holds: discount-factors}}
                model: {dynamics: hull-white, mean-reversion: 3%, volatility: 0.9%}
                products: trades.csv
                engines: {outside: {method: external, file: prices.csv}, exact: {method: closed-form}}
                checks: [{type: close-to, engine: outside, reference: exact, relative: 1%}]
                """;
    }

    private Command run() {
        Command run = Command.run(
                "validate", Command.write(folder, "s.yaml", book(folder)), "--out", folder.resolve("report"));
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        return run;
    }

    @Test
    void theFirstScreenSaysWhatFailedByHowMuchAndWhy() throws IOException {
        run();
        Document page = Jsoup.parse(folder.resolve("report/index.html").toFile());
        assertThat(page.select(".tiles").text())
                .contains("4 swaps; notional 102,000,001 USD", "2 products", "off by 7,373,000.00 USD");
        assertThat(page.select("#causes tbody tr").eachText())
                .containsExactly("Opposite sign 2 -7,373,000.00 USD =1+1, b");
        assertThat(page.select(".totals tr:contains(Rates)").text())
                .isEqualTo("<b>Rates 2 2 101,000,000 3,686,500.00 -3,686,500.00 -7,373,000.00");
        assertThat(page.select(".trade > summary").last().text())
                .as("a small price is not rounded away")
                .contains("-0.0365");
        assertThat(page.text()).contains("volatility 90bp");
        assertThat(page.select("b")).isEmpty();
        assertThat(Command.results(folder)
                        .at("/scenarios/0/checks/0/explanations/0/cause")
                        .asText())
                .isEqualTo("sign");
    }

    @Test
    void theTerminalHasALineAndWhatDidNotPass() {
        assertThat(run().out().lines())
                .hasSize(6)
                .contains("        Matches if priced with the opposite sign.")
                .endsWith("FAIL: 1 scenario, 3 checks passed, 2 failed, 0 inconclusive.");
    }

    @Test
    void theWorkbookHasTypedCellsAndNoFormula() throws IOException {
        run();
        Path file = folder.resolve("report/results.xlsx");
        Workbook workbook = new Workbook(Files.readAllBytes(file), file);
        assertThat(workbook.sheets())
                .map(Workbook.Sheet::name)
                .containsExactly("Summary", "Trades", "Checks", "Cash flows");
        List<List<String>> rows = new ArrayList<>();
        workbook.read(workbook.sheets().get(1), line -> rows.add(line.cells()));
        assertThat(rows.get(1))
                .startsWith("book", "=1+1", "fail", "swap", "USD", "100000000", "-3650000")
                .contains("<b>Rates");
        rows.clear();
        workbook.read(workbook.sheets().get(3), line -> rows.add(line.cells()));
        assertThat(rows.get(1))
                .startsWith("book", "=1+1", "fixed", "2025-07-16", "2026-07-16", "2026-07-20")
                .contains("3.6%");
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("xl/worksheets/sheet4.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("<v>45854")
                    .doesNotContain("<f>");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1005512.567 | 1,005,512.57",
                "-999.999 | -1,000.00",
                "-123456 | -123,456.00",
                "97 | 97.00",
                "-1e-9 | 0.00"
            })
    void moneyIsGrouped(double amount, String text) {
        assertThat(new Money("USD", true).amount(amount)).isEqualTo(text);
    }
}
