package fmm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import fmm.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCommandTest {
    @TempDir
    private Path folder;

    private Command validateFolder(Object... options) {
        return Command.run(Stream.concat(
                        Stream.of("validate", folder.resolve("suite"), "--out", folder.resolve("report")),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void aPassExitsWithZeroAndWritesTheResults() throws IOException {
        assertThat(Command.validate(folder, "s.yaml", Command.SCENARIO).status())
                .isZero();
        JsonNode results = Command.results(folder);
        assertThat(results.get("format").asInt()).isEqualTo(1);
        assertThat(results.at("/scenarios/0/source").asText()).isEqualTo("s.yaml");
        JsonNode simulated = results.at("/scenarios/0/prices/0");
        assertThat(simulated.get("high").asDouble() - simulated.get("low").asDouble())
                .isCloseTo(2 * simulated.get("error").asDouble(), within(1e-18));
        assertThat(results.at("/scenarios/0/prices/1/impliedVolatility").asDouble())
                .isCloseTo(0.177021, within(2e-5));
        assertThat(results.toString()).doesNotContain(folder.toString());
    }

    @Test
    void aWrongBandExitsWithOneAndSaysByHowMuch() {
        Command run = Command.validate(
                folder, "s.yaml", Command.SCENARIO + "  - {type: band, engine: pde, low: 2.2bp, high: 2.3bp}");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("FAIL", "s.yaml:16", "6.48e-6 (2.74%) above the band");
    }

    @Test
    void aHundredPathsAreInconclusive() throws IOException {
        assertThat(Command.validate(folder, "s.yaml", Command.SCENARIO.replace("5e5", "100"))
                        .status())
                .isEqualTo(1);
        assertThat(Command.results(folder).get("verdict").asText()).isEqualTo("inconclusive");
    }

    @Test
    void refusedInputExitsWithTwoAndLeavesTheLastReport() throws IOException {
        Command.validate(folder, "s.yaml", Command.SCENARIO);
        JsonNode before = Command.results(folder);
        Command run = Command.validate(folder, "s.yaml", Command.SCENARIO.replace("strike", "strik"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("s.yaml:10", "Did you mean 'strike'?").doesNotContain("\tat ");
        assertThat(Command.results(folder)).isEqualTo(before);
    }

    @Test
    void aScenarioThatChecksNothingIsRefused() {
        Command run =
                Command.validate(folder, "s.yaml", Command.SCENARIO.substring(0, Command.SCENARIO.indexOf("checks")));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("checks nothing");
    }

    @Test
    void aGridThatCannotFitIsRefusedAtItsLine() {
        Command run = Command.validate(
                folder,
                "s.yaml",
                Command.SCENARIO.replace("{method: pde}", "{method: pde, grid: published, intervals: 1e5}"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("s.yaml:13", "GB of memory");
    }

    @Test
    void oneBadFileDoesNotStopTheRestButSpoilsTheVerdict() throws IOException {
        Command.write(folder, "suite/good.yaml", Command.SCENARIO);
        Files.write(folder.resolve("suite/bad.yml"), new byte[] {'a', '\n', (byte) 0x81, 0});
        assertThat(validateFolder().status()).isEqualTo(2);
        JsonNode results = Command.results(folder);
        assertThat(results.get("verdict").asText()).isEqualTo("fail");
        assertThat(results.at("/scenarios/0/verdict").asText()).isEqualTo("pass");
        assertThat(results.at("/problems/0/source").asText()).isEqualTo("bad.yml");
    }

    @Test
    void aRunOfNothingExitsWithTwo() throws IOException {
        assertThat(validateFolder().status()).isEqualTo(2);
        Files.createDirectory(folder.resolve("suite"));
        assertThat(validateFolder().status()).isEqualTo(2);
        Command.write(folder, "suite/s.yaml", Command.SCENARIO);
        assertThat(validateFolder("--tags", "@absent").status()).isEqualTo(2);
        assertThat(validateFolder("--tags", "a and").status()).isEqualTo(2);
        assertThat(validateFolder("--threads", "0").status()).isEqualTo(2);
        assertThat(Command.run().status()).isEqualTo(2);
    }

    @Test
    void tagsChooseAmongScenariosAndFeaturesAlike() throws IOException {
        Command.write(folder, "suite/a.yaml", Command.SCENARIO + "tags: [quick]");
        Command.write(folder, "suite/b.yaml", Command.SCENARIO.replace("T3", "T9") + "tags: [draft]");
        Command.write(folder, "suite/c.feature", "@draft\nFeature: c\nScenario: c\nGiven nothing known\n");
        assertThat(validateFolder("--tags", "not @draft and quick").status()).isZero();
        assertThat(Command.results(folder).get("filteredOut")).hasSize(2);
    }

    @Test
    void aFolderRunSkipsOnlyFilesThatOthersInclude() {
        String market = "tenor: [0, 0.25, 0.5, 0.75]\nforwards: 1.3%\n";
        Command.write(folder, "suite/parts/market.yaml", market);
        Command.write(
                folder,
                "suite/s.yaml",
                Command.SCENARIO.replaceFirst("market:\n.*\n.*\n", "market: parts/market.yaml\n"));
        assertThat(validateFolder().status()).isZero();
        Command.write(folder, "suite/parts/stray.yaml", market);
        assertThat(validateFolder().err()).contains("stray.yaml:1");
    }

    @Test
    void resultsHaveTheSameBytesOnOneThreadAndOnTwo() throws IOException {
        Command.write(
                folder,
                "suite/s.yaml",
                Command.SCENARIO.replace(
                                "engines:", "engines:\n  grid: {method: pde, grid: published, intervals: 32, steps: 8}")
                        + "  - {type: convergence, engine: pde}");
        assertThat(validateFolder("--threads", 1).status()).isZero();
        byte[] single = Files.readAllBytes(folder.resolve("report/results.json"));
        assertThat(validateFolder("--threads", 2).status()).isZero();
        assertThat(folder.resolve("report/results.json")).hasBinaryContent(single);
    }

    @Test
    void aFolderOfOtherFilesIsNotOverwritten() {
        Path page = Command.write(folder, "report/index.html", "mine");
        assertThat(Command.validate(folder, "s.yaml", Command.SCENARIO).status())
                .isEqualTo(2);
        assertThat(page).hasContent("mine");
    }

    @Test
    void twoNamesForOneComputationDoNotConfirmEachOther() {
        String scenario = Command.SCENARIO.replace("engines:", "engines:\n  same: {method: pde, tolerance: 1e-4}");
        Command run = Command.validate(
                folder, "s.yaml", scenario + "  - {type: close-to, engine: pde, reference: same, relative: 1%}");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("the very same work");
    }
}
