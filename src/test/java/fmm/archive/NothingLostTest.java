package fmm.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fmm.Command;
import fmm.Fixtures;
import fmm.baseline.GatedRun;
import fmm.check.Verdict;
import fmm.report.Content;
import fmm.report.Provenance;
import fmm.run.RunResult;
import fmm.run.Runner;
import fmm.run.ScenarioResult;
import fmm.scenario.Problem;
import fmm.scenario.Scenario;
import fmm.suite.Suite;
import fmm.suite.SuiteReader;
import fmm.suite.TagFilter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NothingLostTest {
    private static final String BOND = """
            format: 1
            name: bond
            market: {tenor: [0, 1], forwards: 3%}
            model: {volatility: 20%}
            products: {b: {type: bond, maturity: 1}}
            engines: {x: {method: closed-form}}
            checks: [{type: band, low: 0.9, high: 1}]
            """;

    @TempDir
    private Path folder;

    private Path report;

    @BeforeEach
    void validate() {
        report = folder.resolve("report");
        assertThat(Command.validate(folder, "s.yaml", BOND).status()).isZero();
    }

    private static void assertRefusedUnpriced(Command run, String... words) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(words);
    }

    @Test
    void outDoesNotReplaceAnApprovedBaseline() {
        Path baseline = folder.resolve("baseline");
        Command.run("approve", report, "--to", baseline);
        Path moved = Command.write(folder, "s.yaml", BOND.replace("3%", "4%"));
        assertRefusedUnpriced(
                Command.run("validate", moved, "--out", baseline), "would replace a baseline", "--baseline");
        assertThat(baseline.resolve("results.json")).hasSameBinaryContentAs(report.resolve("results.json"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"results.xlsx", "summary.md", "inputs/s.yaml", "manifest.json"})
    void anEditedFileStaysUntilItIsMovedAway(String name) throws IOException {
        Files.writeString(report.resolve(name), "signed off", StandardOpenOption.APPEND);
        byte[] edited = Files.readAllBytes(report.resolve(name));
        assertRefusedUnpriced(Command.validate(folder, "s.yaml", BOND), "has been edited", name, "Move");
        assertThat(report.resolve(name)).hasBinaryContent(edited);

        Files.move(name.equals("manifest.json") ? report : report.resolve(name), folder.resolve("kept"));
        assertThat(Command.validate(folder, "s.yaml", BOND).status()).isZero();
    }

    @Test
    void soDoesOneThatIsSavedDuringTheRun() {
        assertThatThrownBy(() -> new ReportFolder(report).write(staging -> {
                    staging.write("summary.md", Content.of("new"));
                    Files.writeString(report.resolve("summary.md"), "signed off");
                }))
                .hasMessageContaining("has been edited");
        assertThat(report.resolve("summary.md")).hasContent("signed off");
    }

    @Test
    void aFeatureWithAnUpperCaseExtensionIsReportedAndFilteredByTags() {
        String steps = "Given the scenario \"s.yaml\"\nThen every check passes\n";
        Command run = Command.validate(
                folder,
                "Mixed.FEATURE",
                "Feature: f\nScenario: kept\n" + steps + "@draft\nScenario: dropped\n" + steps,
                "--tags",
                "not draft");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(report.resolve("cucumber.json"))
                .content()
                .contains("Mixed.FEATURE", "kept")
                .doesNotContain("dropped");
        assertThat(Command.run("replay", report).status()).isZero();
    }

    /** Publishes two scenarios, the second of which meets a defect. */
    private void assertTheOtherIsReported(UnaryOperator<ScenarioResult> defect) throws IOException {
        Path second = Command.write(folder, "t.yaml", BOND.replace("name: bond", "name: unlucky"));
        Suite suite =
                new SuiteReader(TagFilter.ALL, Scenario::requireChecks).read(List.of(folder.resolve("s.yaml"), second));
        Runner runner = new Runner(Fixtures.EXECUTION);
        RunResult run = suite.run(
                scenario -> scenario.heading().name().equals("unlucky")
                        ? defect.apply(runner.run(scenario))
                        : runner.run(scenario),
                problem -> {});
        GatedRun reported = new Publication(suite, run, null, null, Provenance.now(), 2, Duration.ZERO)
                .writeTo(new ReportFolder(report));

        assertThat(reported.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(reported.run().problems()).singleElement().matches(Problem::internal);
        assertThat(Command.results(folder)
                        .get("scenarios")
                        .valueStream()
                        .map(each -> each.get("name").asText()))
                .containsExactly("bond");
        assertThat(report.resolve("index.html")).content().contains("t.yaml", "internal error");
        Command replay = Command.run("replay", report);
        assertThat(replay.status()).as(replay.out()).isZero();
        assertThat(replay.out()).contains("NOT CHECKED: 1 problem", "verdict is fail");
    }

    @Test
    void anErrorInPricingOneScenarioLeavesTheOthersTheirReport() throws IOException {
        assertTheOtherIsReported(result -> {
            throw new NoClassDefFoundError("a damaged jar");
        });
    }

    @Test
    void soDoesAnErrorInWritingAboutIt() throws IOException {
        assertTheOtherIsReported(result -> result.with(List.of(new ScenarioResult.Timing(null, 1))));
    }
}
