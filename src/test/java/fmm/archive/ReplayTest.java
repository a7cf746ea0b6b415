package fmm.archive;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import fmm.Command;
import fmm.report.Digests;
import fmm.report.Json;
import fmm.run.SourceNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
    @TempDir
    private Path folder;

    private Path moved;

    /** A feature that names a scenario, which names a market by an absolute path; and then none of them is left. */
    @BeforeEach
    void validateAndMove() throws IOException {
        Path market = Command.write(folder, "work/data/market.yaml", "tenor: [0, 0.25, 0.5, 0.75]\nforwards: 1.3%\n");
        Command.write(
                folder,
                "work/suite/s.yaml",
                Command.SCENARIO.replaceFirst(
                        "market:\n.*\n.*\n", Matcher.quoteReplacement("market: " + market + "\n")));
        Command.write(folder, "work/suite/left-out.yaml", Command.SCENARIO + "tags: [draft]");
        Command.write(
                folder,
                "work/suite/f.feature",
                "Feature: f\nScenario: f\nGiven the scenario \"s.yaml\"\nThen every check passes\n");
        Path report = folder.resolve("work/report");
        Path baseline = folder.resolve("work/baseline");
        Command.run("validate", folder.resolve("work/suite"), "--tags", "not draft", "--out", baseline);
        assertThat(Command.run(
                                "validate",
                                folder.resolve("work/suite"),
                                "--tags",
                                "not draft",
                                "--out",
                                report,
                                "--baseline",
                                baseline)
                        .status())
                .isZero();
        moved = Files.move(report, folder.resolve("somewhere else"));
        Files.move(folder.resolve("work"), folder.resolve("gone"));
    }

    private void edit(String name, UnaryOperator<String> change) throws IOException {
        String before = Files.readString(moved.resolve(name));
        assertThat(change.apply(before)).isNotEqualTo(before);
        Files.writeString(moved.resolve(name), change.apply(before));
    }

    /** Changes the first simulated price by so many of its errors, and covers that up in the manifest. */
    private void forge(double errors) throws IOException {
        String hash = Digests.of(Files.readAllBytes(moved.resolve("results.json")));
        edit("results.json", text -> {
            ObjectNode results = Json.tree(text);
            ObjectNode price = (ObjectNode) results.at("/scenarios/0/prices/0");
            price.put(
                    "value",
                    price.get("value").asDouble() + errors * price.get("error").asDouble());
            return Json.write(results);
        });
        String forged = Digests.of(Files.readAllBytes(moved.resolve("results.json")));
        edit(
                "manifest.json",
                text -> text.replaceFirst("(\"file\": \"results.json\",\\s*\"sha256\": \")" + hash, "$1" + forged));
    }

    @Test
    void aMovedFolderReplaysWithTheOriginalsGone() {
        Command run = Command.run("replay", moved, "--threads", 1);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).contains("4 values and every verdict came out exactly as recorded");
    }

    @Test
    void theManifestRecordsEveryFileAndSeed() throws IOException {
        JsonNode manifest =
                new ObjectMapper().readTree(moved.resolve("manifest.json").toFile());
        try (Stream<Path> files = Files.walk(moved)) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> SourceNames.from(moved, file))
                            .filter(name -> !name.equals("manifest.json")))
                    .containsExactlyInAnyOrderElementsOf(manifest.findValuesAsText("file"));
        }
        assertThat(manifest.findValuesAsText("seed")).containsExactly("1", "1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "inputs/data/market.yaml",
                "inputs/suite/f.feature",
                "inputs/baseline/results.json",
                "results.json",
                "results.csv",
                "index.html"
            })
    void oneChangedByteOrAMissingFileIsNamed(String name) throws IOException {
        edit(name, text -> text.substring(0, text.length() - 1) + " ");
        Command altered = Command.run("replay", moved);
        assertThat(altered.status()).isEqualTo(1);
        assertThat(altered.out()).contains("FAIL  " + name + " has been altered");
        Files.delete(moved.resolve(name));
        assertThat(Command.run("replay", moved).out()).contains(name + " is missing");
    }

    @Test
    void aForgedNumberWithAMatchingHashIsFoundByTheRerun() throws IOException {
        forge(0.01);
        Command run = Command.run("replay", moved);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("price of atm by mc", "results.json is not what its inputs give");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0", "10, 1"})
    void anotherVersionIsComparedWithinTheRecordedErrors(double errors, int status) throws IOException {
        forge(errors);
        edit("manifest.json", text -> text.replaceFirst("\"version\": \".*\"", "\"version\": \"0.1.9\""));
        Command run = Command.run("replay", moved);
        assertThat(run.status()).as(run.out()).isEqualTo(status);
        assertThat(run.out()).contains("different version, fmm 0.1.9");
    }

    @Test
    void aManifestCannotPointOutsideItsFolder() throws IOException {
        edit("manifest.json", text -> text.replace("inputs/data/market.yaml", "../gone/data/market.yaml"));
        assertThat(Command.run("replay", moved).err()).contains("outside the report");
    }

    @Test
    void aFailingReportIsConfirmedAsFailing() {
        Command.validate(folder, "s.yaml", Command.SCENARIO + "  - {type: band, engine: pde, low: 1, high: 2}");
        Command run = Command.run("replay", folder.resolve("report"));
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("The report's verdict is fail");
    }
}
