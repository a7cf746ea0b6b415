package fmm.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fmm.Command;
import fmm.numerics.Workers;
import fmm.report.Json;
import fmm.run.SourceNames;
import java.io.IOException;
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
        new ReportFolder(folder).write(report("first"));
        new ReportFolder(folder).write(report("second"));
        assertHolds("second");
        Command.write(folder, "inputs/notes.txt", "mine");
        new ReportFolder(folder).write(report("third"));
        assertHolds("third", "inputs/notes.txt");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWriteThatFailsHalfWayLeavesTheOldReport(boolean shared) throws IOException {
        new ReportFolder(folder).write(report("first"));
        String[] others = shared ? new String[] {"notes.txt"} : new String[0];
        Stream.of(others).forEach(name -> Command.write(folder, name, "mine"));
        Map<String, byte[]> unwritable = report("second");
        unwritable.put("x".repeat(300), new byte[1]);
        assertThatThrownBy(() -> new ReportFolder(folder).write(unwritable)).hasMessageContaining("cannot be written");
        assertHolds("first", others);
    }

    @Test
    void aKillBetweenTheTwoRenamingsIsUndone() throws IOException {
        new ReportFolder(folder).write(report("first"));
        Files.move(folder, parent.resolve(".report.fmm-previous"));
        new ReportFolder(folder).requireUsable();
        assertHolds("first");
    }

    @Test
    void runsThatWriteAtOnceLeaveOneWholeReport() throws IOException {
        try (Workers workers = new Workers(4)) {
            for (int round = 0; round < 25; round++) {
                workers.forEach(4, run -> new ReportFolder(folder).write(report("run" + run)));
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
