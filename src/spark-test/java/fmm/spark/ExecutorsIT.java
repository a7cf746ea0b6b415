package fmm.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fmm.report.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The Spark jar on real executor processes, which this test starts on loopback. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExecutorsIT {
    private static final String JAR = "target/fmm-spark.jar";
    private static final String BOOK = "examples/spark/book.yaml";
    private static final String SMALL = "src/test/resources/released/0.2.0/suite/dated.yaml";
    private static final Pattern TASK =
            Pattern.compile("(Starting|Finished) task (\\d+)\\.\\d+ in stage (\\d+)\\.0 .*executor (\\d+)");

    @TempDir
    private Path folder;

    private Process driver;

    private BufferedReader submit(String input, String... settings) throws IOException {
        List<String> command = new ArrayList<>(List.of("examples/spark/submit", "--conf", "spark.log.level=INFO"));
        Stream.of(settings).forEach(setting -> command.addAll(List.of("--conf", setting)));
        command.addAll(List.of(
                JAR, "validate", input, "--out", folder.resolve("report").toString()));
        driver = new ProcessBuilder(command).redirectErrorStream(true).start();
        return driver.inputReader();
    }

    @AfterEach
    void stopWhatIsLeft() {
        if (driver != null) {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly();
        }
    }

    /**
     * Reads the driver's log to its end. The executor that takes the third task of the first runs is killed at once: it has then
     * delivered one of them. Processes are looked up beforehand, as that can take as long as a task.
     */
    private List<String> killAnExecutor(BufferedReader log) {
        List<String> lines = new ArrayList<>();
        Map<String, Long> pids = new HashMap<>();
        for (String line : (Iterable<String>) log.lines()::iterator) {
            lines.add(line);
            Matcher task = TASK.matcher(line);
            if (task.find() && task.group(1).equals("Starting")) {
                long pid = pids.computeIfAbsent(task.group(4), this::pidOfExecutor);
                if (line.contains("task 2.0 in stage 2.0")) {
                    assertThat(ProcessHandle.of(pid).orElseThrow().destroyForcibly())
                            .isTrue();
                }
            }
        }
        return lines;
    }

    private long pidOfExecutor(String id) {
        return driver.descendants()
                .filter(process -> commandOf(process).contains("\0--executor-id\0" + id + "\0"))
                .findFirst()
                .orElseThrow()
                .pid();
    }

    /** Java's own account of it is cut off before the executor's number. */
    private static String commandOf(ProcessHandle process) {
        try {
            return Files.readString(Path.of("/proc", String.valueOf(process.pid()), "cmdline"));
        } catch (IOException ended) {
            return "";
        }
    }

    private static List<String> tasks(List<String> log, String event) {
        return log.stream()
                .map(TASK::matcher)
                .filter(task -> task.find() && task.group(1).equals(event))
                .map(task -> task.group(3) + "." + task.group(2))
                .toList();
    }

    @Test
    void aKilledExecutorCostsOnlyItsUnfinishedTasksAndChangesNoByte() throws IOException, InterruptedException {
        List<String> log = killAnExecutor(submit(BOOK));
        assertThat(driver.waitFor()).as(String.join("\n", log)).isZero();
        List<String> finished = tasks(log, "Finished");
        assertThat(finished).doesNotHaveDuplicates();
        // It had one core, and so one unfinished task.
        assertThat(tasks(log, "Starting")).as(String.join("\n", log)).hasSize(finished.size() + 1);
        assertThat(folder.resolve("report/results.json"))
                .hasSameBinaryContentAs(
                        Run.of(null, BOOK, folder.resolve("local")).results());

        JsonNode cluster = Json.tree(Files.readString(folder.resolve("report/manifest.json")))
                .get("cluster");
        assertThat(cluster.get("master").asText()).isEqualTo("local-cluster[2,1,1024]");
        assertThat(cluster.findValuesAsText("kernel"))
                .hasSizeGreaterThan(1)
                .allMatch(kernel -> kernel.startsWith("vector"));
    }

    @Test
    void aClusterThatGivesUpExitsWithThreeAndLeavesTheLastReport() throws IOException, InterruptedException {
        Run.of(null, SMALL, folder.resolve("report"));
        String manifest = Files.readString(folder.resolve("report/manifest.json"));
        List<String> log = submit(BOOK, "spark.driver.maxResultSize=8k").lines().toList();
        assertThat(driver.waitFor()).isEqualTo(3);
        assertThat(log).anyMatch(line -> line.startsWith("The cluster failed: Job aborted"));
        assertThat(folder.resolve("report/manifest.json")).hasContent(manifest);
    }

    @Test
    void soDoesOneThatNeverHasAnExecutor() throws IOException, InterruptedException {
        List<String> log = submit(SMALL, "spark.executor.cores=2", "spark.fmm.executorTimeout=1s")
                .lines()
                .toList();
        assertThat(driver.waitFor()).isEqualTo(3);
        assertThat(log).anyMatch(line -> line.startsWith("The cluster failed: there has been no executor for 1 s"));
        assertThat(folder.resolve("report")).doesNotExist();
    }

    @Test
    void noClassOfOursHasTheNameOfOneOfSparks() throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("examples/spark/submit", "--version")
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor())
                .isZero();
        Set<String> ours = classesIn(Path.of(JAR));
        try (Stream<Path> jars = Files.list(Path.of("examples/spark/target/spark-home/jars"))) {
            assertThat(jars)
                    .hasSizeGreaterThan(100)
                    .allSatisfy(jar -> assertThat(classesIn(jar).stream()
                                    .filter(ours::contains)
                                    .toList())
                            .isEmpty());
        }
    }

    private static Set<String> classesIn(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .collect(Collectors.toSet());
        }
    }
}
