package fmm.report;

import fmm.report.html.HtmlReport;
import fmm.run.RunResult;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder that a run's report goes to. Only the report's own files in it are ever touched. */
public record ReportFolder(Path folder) {
    private static final String PAGE = "index.html";
    private static final String RESULTS = "results.json";
    private static final String JUNIT = "junit.xml";
    private static final String MANIFEST = "manifest.json";

    public Path page() {
        return folder.resolve(PAGE);
    }

    /** Refuses, before any work is done, a folder that cannot take the report or would lose by it. */
    public void requireUsable() {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw refuse("the report cannot go here, as " + existing + " is not a folder that can be written to");
        }
        if (Stream.of(PAGE, RESULTS, JUNIT, MANIFEST).map(folder::resolve).anyMatch(Files::exists) && !holdsReport()) {
            throw refuse("the report would overwrite files that are not from an earlier report");
        }
    }

    private boolean holdsReport() {
        try (Stream<String> lines = Files.lines(folder.resolve(RESULTS))) {
            String start = lines.limit(3).collect(Collectors.joining());
            return start.contains("\"format\"") && start.contains("\"verdict\"");
        } catch (IOException | UncheckedIOException unreadable) {
            return false;
        }
    }

    /** Every file is written in full before any replaces its predecessor. */
    public void write(RunResult run, Manifest manifest) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(RESULTS, Json.results(run));
        files.put(JUNIT, JUnitXml.render(run));
        files.put(MANIFEST, Json.write(manifest));
        files.put(PAGE, HtmlReport.render(run));
        String suffix = "." + ProcessHandle.current().pid() + ".part";
        try {
            Files.createDirectories(folder);
            try {
                for (Map.Entry<String, String> file : files.entrySet()) {
                    Files.write(
                            folder.resolve(file.getKey() + suffix),
                            file.getValue().getBytes(StandardCharsets.UTF_8));
                }
                for (String name : files.keySet()) {
                    Files.move(folder.resolve(name + suffix), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                for (String name : files.keySet()) {
                    Files.deleteIfExists(folder.resolve(name + suffix));
                }
            }
        } catch (IOException failure) {
            throw refuse("the report cannot be written: " + failure.getMessage());
        }
    }

    private InputException refuse(String cause) {
        return new InputException(Position.of(folder), cause, "Choose another folder with --out.");
    }
}
