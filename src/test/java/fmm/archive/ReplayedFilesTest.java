package fmm.archive;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import fmm.Command;
import fmm.Inputs;
import fmm.report.Digests;
import fmm.report.Json;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits to a failing report, each with its hash brought up to date. */
class ReplayedFilesTest {
    private static final String SWAP = """
            format: 1
            name: swap
            market:
              as-of: 2025-03-03
              index: SOFR
              curve: {file: curve.csv, holds: discount-factors}
            model: {dynamics: hull-white, mean-reversion: 2%, volatility: 0.8%}
            products:
              x: {type: swap, notional: 1000000, start: 2025-09-03, end: 2027-09-03, strike: 3%}
            engines:
              desk: {method: external, file: desk.csv}
              ours: {method: closed-form}
            checks:
              - {type: close-to, engine: desk, reference: ours, relative: 1%}
            """;

    @TempDir
    private Path folder;

    private Path report;

    @BeforeEach
    void validate() {
        Command.write(folder, "in/curve.csv", "Date,Discount factor\n2026-03-03,0.96\n2035-03-05,0.68\n");
        Command.write(folder, "in/desk.csv", "Product,Price\nx,777777\n");
        Command.write(folder, "in/s.yaml", SWAP);
        Command.write(
                folder,
                "in/f.feature",
                "Feature: f\nScenario: f\nGiven the scenario \"s.yaml\"\nThen every check passes\n");
        report = folder.resolve("report");
        assertThat(Command.run("validate", folder.resolve("in"), "--out", report)
                        .status())
                .isEqualTo(1);
    }

    private static void replace(Path file, String from, String to) throws IOException {
        assertThat(file).content().contains(from);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    private void editOutputs(Consumer<ArrayNode> change) throws IOException {
        ObjectNode manifest = Json.tree(Files.readString(report.resolve("manifest.json")));
        change.accept((ArrayNode) manifest.get("outputs"));
        Files.writeString(report.resolve("manifest.json"), Json.write(manifest));
    }

    private Command coverUpAndReplay(String name) throws IOException {
        String hash = Digests.of(Files.readAllBytes(report.resolve(name)));
        editOutputs(
                outputs -> outputs.removeIf(entry -> entry.get("file").asText().equals(name))
                        .addObject()
                        .put("file", name)
                        .put("sha256", hash));
        return Command.run("replay", report);
    }

    @Test
    void anUntouchedOneHasEveryFileConfirmed() {
        Command run = Command.run("replay", report);
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.out())
                .contains(
                        "index.html",
                        "results.xlsx",
                        "results.csv",
                        "cashflows.csv",
                        "junit.xml",
                        "summary.md",
                        "cucumber.json",
                        "cucumber.ndjson")
                .doesNotContain("NOT CHECKED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            index.html      | 777,777               | 17,777
            index.html      | </body>               | <p>Approved</p></body>
            results.csv     | 777777                | 17777
            cashflows.csv   | 2026-09-03            | 2026-09-04
            summary.md      | **fail**              | pass
            junit.xml       | failure               | skipped
            cucumber.json   | "failed"              | "passed"
            cucumber.ndjson | "FAILED"              | "PASSED"
            cucumber.ndjson | {"testRunStarted"     | not JSON
            results.json    | "filteredOut": []     | "filteredOut": [], "approved": true
            """)
    void anEditedFileIsNamed(String name, String from, String to) throws IOException {
        replace(report.resolve(name), from, to);
        Command run = coverUpAndReplay(name);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).containsOnlyOnce("FAIL  ").contains("FAIL  " + name + " is not what its inputs give");
    }

    @Test
    void aWorkbookIsJudgedByItsCellsAndNotByItsCompression() throws IOException {
        byte[] written = Files.readAllBytes(report.resolve("results.xlsx"));
        editSheet("777777", "777777");
        assertThat(Files.readAllBytes(report.resolve("results.xlsx"))).isNotEqualTo(written);
        assertThat(coverUpAndReplay("results.xlsx").status()).isZero();
        editSheet("777777", "17777");
        assertThat(coverUpAndReplay("results.xlsx").out()).contains("FAIL  results.xlsx is not what");
    }

    private void editSheet(String from, String to) throws IOException {
        try (FileSystem workbook = FileSystems.newFileSystem(report.resolve("results.xlsx"))) {
            replace(workbook.getPath("xl/worksheets/sheet2.xml"), from, to);
        }
    }

    @Test
    void theManifestCanNeitherDropAFileNorVouchForAnother() throws IOException {
        editOutputs(
                outputs -> outputs.removeIf(entry -> entry.get("file").asText().equals("index.html")));
        Command.write(report, "approval.txt", "Approved");
        Command run = coverUpAndReplay("approval.txt");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("does not list index.html", "FAIL  approval.txt");
    }

    @Test
    void aReportWithRefusedInputReplaysAndSaysWhatItTookOnTrust() {
        Command.write(folder, "in/broken.yaml", "format: [");
        Command.write(folder, "in/lost.yaml", SWAP.replace("desk.csv", "gone.csv"));
        Command.write(
                folder,
                "in/wrong.feature",
                "Feature: w\nScenario: w\nGiven the scenario \"gone.yaml\"\nThen every check passes\n");
        assertThat(Command.run("validate", folder.resolve("in"), folder.resolve("absent.yaml"), "--out", report)
                        .status())
                .isEqualTo(2);
        Command run = Command.run("replay", report);
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.out()).contains("NOT CHECKED: 2 problems of refused input", "verdict is fail");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            index.html  | A listed book          | Another book           | 0 | NOT CHECKED against the rerun
            index.html  | validation: pass       | validation: fail       | 1 | index.html contradicts results.json
            summary.md  | pass                   | fail                   | 1 | summary.md contradicts results.json
            results.csv | 7244.3                 | 7344.3                 | 1 | results.csv contradicts results.json
            junit.xml   | failures="0"           | failures="1"           | 1 | junit.xml contradicts results.json
            """)
    void anEarlierReleasesFilesAreHeldAgainstItsResultsAndTheRestIsDeclared(
            String name, String from, String to, int status, String words) throws IOException {
        report = Inputs.copy(Path.of("src/test/resources/released/0.2.0/report"), folder.resolve("old"));
        replace(report.resolve(name), from, to);
        Command run = coverUpAndReplay(name);
        assertThat(run.status()).as(run.out()).isEqualTo(status);
        assertThat(run.out().lines().filter(line -> line.contains(words)))
                .singleElement()
                .asString()
                .contains(name);
    }
}
