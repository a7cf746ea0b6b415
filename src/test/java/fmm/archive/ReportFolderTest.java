package fmm.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fmm.Command;
import fmm.Fixtures;
import fmm.Inputs;
import fmm.baseline.GatedRun;
import fmm.numerics.Workers;
import fmm.report.Content;
import fmm.report.Json;
import fmm.report.Provenance;
import fmm.report.ReportFiles;
import fmm.run.RunResult;
import fmm.run.Runner;
import fmm.run.SourceNames;
import fmm.scenario.InputException;
import fmm.suite.Suite;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportFolderTest {
    @TempDir
    private Path parent;

    private Path folder;

    @BeforeEach
    void chooseFolder() {
        folder = parent.resolve("report");
    }

    /** A small report, every file of which carries the mark. */
    private static Map<String, byte[]> report(String mark) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        BiConsumer<String, String> add = (name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8));
        add.accept("inputs/" + mark + ".yaml", mark);
        add.accept("results.json", "{\"format\": 1, \"verdict\": \"" + mark + "\"}");
        add.accept("manifest.json", "{\"format\": 1, \"inputs\": [{\"file\": \"inputs/" + mark + ".yaml\"}]}");
        return files;
    }

    private void write(Map<String, byte[]> files) {
        new ReportFolder(folder)
                .write(staging -> files.forEach((name, bytes) -> staging.write(name, Content.of(bytes))));
    }

    private List<String> everything() throws IOException {
        try (Stream<Path> files = Files.walk(parent)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> SourceNames.from(folder, file))
                    .toList();
        }
    }

    private void assertHolds(String mark, String... others) throws IOException {
        assertThat(everything())
                .containsExactlyInAnyOrderElementsOf(Stream.concat(report(mark).keySet().stream(), Stream.of(others))
                        .toList());
        report(mark).forEach((name, bytes) -> assertThat(folder.resolve(name)).hasBinaryContent(bytes));
    }

    @Test
    void aNewReportLeavesNothingOfTheOldButKeepsOtherFiles() throws IOException {
        write(report("first"));
        write(report("second"));
        assertHolds("second");
        Command.write(folder, "inputs/notes.txt", "mine");
        write(report("third"));
        assertHolds("third", "inputs/notes.txt");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWriteThatFailsHalfWayLeavesTheOldReport(boolean shared) throws IOException {
        write(report("first"));
        String[] others = shared ? new String[] {"notes.txt"} : new String[0];
        Stream.of(others).forEach(name -> Command.write(folder, name, "mine"));
        Map<String, byte[]> unwritable = report("second");
        unwritable.put("x".repeat(300), new byte[1]);
        assertThatThrownBy(() -> write(unwritable)).hasMessageContaining("cannot be written");
        assertHolds("first", others);
    }

    /** As on a full disk. Each file's writer wraps the failure in its own way. */
    @Test
    void everyFileReportsAStreamThatFailsAsSuch() {
        Suite suite = Inputs.load(Command.write(
                parent, "s.yaml", Command.SCENARIO.replace("name: small", "name: " + "long".repeat(5000))));
        RunResult run = suite.run(new Runner(Fixtures.EXECUTION)::run, problem -> {});
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left");
            }
        };
        assertThat(ReportFiles.of(new GatedRun(run, null), Provenance.now()))
                .allSatisfy((name, content) -> assertThatThrownBy(
                                () -> new ReportFolder(folder).write(staging -> content.writeTo(full)))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("cannot be written: No space left"));
    }

    @Test
    void aKillBetweenTheTwoRenamingsIsUndone() throws IOException {
        write(report("first"));
        Files.move(folder, parent.resolve(".report.fmm-previous"));
        new ReportFolder(folder).requireUsable();
        assertHolds("first");
    }

    @Test
    void runsThatWriteAtOnceLeaveOneWholeReport() throws IOException {
        try (Workers workers = new Workers(4)) {
            for (int round = 0; round < 25; round++) {
                workers.forEach(4, run -> write(report("run" + run)));
                assertHolds(Json.tree(Files.readString(folder.resolve("results.json")))
                        .get("verdict")
                        .asText());
            }
        }
    }

    @Test
    void aUsersFileWithAReportFilesNameIsNotOverwritten() {
        Path mine = Command.write(folder, "results.csv", "mine");
        assertThat(Command.validate(parent, "s.yaml", Command.SCENARIO).err()).contains("would overwrite results.csv");
        assertThat(mine).hasContent("mine");
    }

    @Test
    void aReportInsideTheSuiteIsNotRunAsPartOfIt() throws IOException {
        Command.validate(parent, "s.yaml", Command.SCENARIO);
        assertThat(Command.run("validate", parent, "--out", folder).status()).isZero();
        assertThat(Command.results(parent).get("scenarios")).hasSize(1);
    }
}
