package fmm.archive;

import fmm.report.Digests;
import fmm.report.Json;
import fmm.report.Provenance;
import fmm.run.RunResult;
import fmm.run.SourceNames;
import fmm.scenario.Position;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers every file of a report, and lists them with their hashes in its manifest. */
final class ReportContent {
    private static final String INPUTS = "inputs";

    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final List<Manifest.Input> inputs = new ArrayList<>();
    private final List<Manifest.Output> outputs = new ArrayList<>();

    /** The copies lie as the originals did, so that the paths in them still lead to each other. */
    void addInputs(Map<Path, byte[]> originals, SourceNames names) {
        Path root = originals.keySet().stream()
                .map(path -> absolute(path).resolve("..").normalize())
                .reduce(SourceNames::commonFolder)
                .orElseThrow();
        originals.forEach((path, bytes) -> {
            String copy = INPUTS + "/" + SourceNames.from(root, absolute(path));
            files.put(copy, bytes);
            inputs.add(new Manifest.Input(
                    copy, Digests.of(bytes), SourceNames.withSlashes(path), names.name(Position.of(path))));
        });
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    void addOutput(String name, String text) {
        addOutput(name, text.getBytes(StandardCharsets.UTF_8));
    }

    void addOutput(String name, byte[] bytes) {
        files.put(name, bytes);
        outputs.add(new Manifest.Output(name, Digests.of(bytes)));
    }

    /** By path from the report's folder, with the manifest last. */
    Map<String, byte[]> withManifest(Provenance made, int threads, Duration elapsed, Request request, RunResult run) {
        Manifest manifest = new Manifest(
                Manifest.FORMAT,
                made.version(),
                made.commit(),
                made.java(),
                made.system(),
                made.kernel(),
                made.started(),
                threads, made.cluster(), (double) elapsed.toMillis() / 1000,
                request,
                inputs,
                outputs,
                Manifest.Work.of(run));
        Map<String, byte[]> all = new LinkedHashMap<>(files);
        all.put(Manifest.FILE, Json.write(manifest).getBytes(StandardCharsets.UTF_8));
        return all;
    }
}
