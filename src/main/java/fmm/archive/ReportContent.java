package fmm.archive;

import fmm.numerics.Workers;
import fmm.report.Content;
import fmm.report.Json;
import fmm.report.Provenance;
import fmm.run.RunResult;
import fmm.run.SourceNames;
import fmm.scenario.Position;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes every file of a report, and lists them with their hashes in its manifest. */
final class ReportContent {
    private static final String INPUTS = "inputs";

    private final Staging staging;
    private final List<Manifest.Input> inputs = new ArrayList<>();
    private final List<Manifest.Output> outputs = new ArrayList<>();

    ReportContent(Staging staging) {
        this.staging = staging;
    }

    /** The copies lie as the originals did, so that the paths in them still lead to each other. */
    void addInputs(Map<Path, byte[]> originals, SourceNames names) {
        Path root = originals.keySet().stream()
                .map(path -> absolute(path).resolve("..").normalize())
                .reduce(SourceNames::commonFolder)
                .orElseThrow();
        originals.forEach((path, bytes) -> {
            String copy = INPUTS + "/" + SourceNames.from(root, absolute(path));

            inputs.add(new Manifest.Input(
                    copy,
                    staging.write(copy, Content.of(bytes)),
                    SourceNames.withSlashes(path),
                    names.name(Position.of(path))));
        });
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** Side by side, and listed in their order. */
    void addOutputs(Map<String, Content> files, Workers workers) {
        List<Map.Entry<String, Content>> all = List.copyOf(files.entrySet());
        outputs.addAll(workers.map(
                all.size(),
                i -> new Manifest.Output(
                        all.get(i).getKey(),
                        staging.write(all.get(i).getKey(), all.get(i).getValue()))));
    }

    /** It comes last. */
    void addManifest(Provenance made, int threads, Duration elapsed, Request request, RunResult run) {
        Manifest manifest = new Manifest(
                Manifest.FORMAT,
                made.version(),
                made.commit(),
                made.java(),
                made.system(),
                made.kernel(),
                made.started(),
                threads,
                made.cluster(),
                (double) elapsed.toMillis() / 1000,
                request,
                inputs,
                outputs,
                Manifest.Work.of(run));
        staging.write(Manifest.FILE, Content.of(Json.write(manifest)));
    }
}
