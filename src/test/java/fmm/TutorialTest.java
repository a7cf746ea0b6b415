package fmm;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.check.Verdict;
import fmm.report.Palette;
import fmm.report.TerminalReport;
import fmm.run.CheckResult;
import fmm.run.Runner;
import fmm.run.ScenarioResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TutorialTest {
    @TempDir
    private Path folder;

    @Test
    void theTutorialFindsBothTradesAndThenPasses() throws IOException {
        String page = "docs/tutorial.md";
        Path scenario = Inputs.copy(Path.of("examples/book-review"), folder).resolve("review.yaml");
        assertThat(Files.readString(scenario))
                .endsWith(DocsTest.blocks(page, "yaml").get(0));
        Runner runner = new Runner(Fixtures.EXECUTION);

        ScenarioResult result = runner.run(Inputs.read(scenario));
        assertThat(result.notPassed())
                .map(CheckResult::title)
                .containsExactly("close-to: SWO-206 by front-office", "close-to: BER-403 by front-office");
        String printed = TerminalReport.render(result, Inputs.load(scenario).names(), Palette.PLAIN);
        assertThat(DocsTest.blocks(page, "text").stream().skip(1).flatMap(String::lines))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(printed).containsIgnoringWhitespaces(line));
        assertThat(DocsTest.blocks(page, "text").get(0))
                .contains((result.checks().size() - 2) + " checks passed, 2 failed");

        String prices = Inputs.text(folder.resolve("front-office.csv"));
        for (String row : DocsTest.blocks(page, "csv").get(0).lines().toList()) {
            prices = prices.replaceFirst(row.substring(0, row.indexOf(',')) + ".*", row);
        }
        Command.write(folder, "front-office.csv", prices);
        assertThat(runner.run(Inputs.read(scenario)).verdict()).isEqualTo(Verdict.PASS);
        assertThat(Inputs.read(folder.resolve("review.feature")).checks())
                .hasSameSizeAs(result.scenario().checks());
    }
}
