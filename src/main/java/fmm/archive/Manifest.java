package fmm.archive;

import fmm.engine.Cluster;
import fmm.engine.SamplingEngine;
import fmm.run.RunResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code manifest.json}: what ran, where, and how to run it again. Everything that can differ between
 * equal runs goes here, so that the results do not have to hold it.
 *
 * @param seconds from reading the input to the last verdict
 */
record Manifest(
        int format,
        String version,
        String commit,
        String java,
        String system,
        String kernel,
        String started,
        int threads,
        Cluster.@Nullable Usage cluster,
        double seconds,
        Request request,
        List<Input> inputs,
        List<Output> outputs,
        List<Work> engines) {
    static final String FILE = "manifest.json";
    static final int FORMAT = 1;

    /**
     * @param file the copy, from the report's folder
     * @param path the original, as it was named
     * @param source the original, as the results call it
     */
    record Input(String file, String sha256, String path, String source) {}

    record Output(String file, String sha256) {}

    /** One engine's work on one scenario's prices. The time is not rounded, as a replay draws the page from it. */
    record Work(
            String scenario,
            String source,
            String engine,
            @Nullable Long seed,
            double seconds) {
        static List<Work> of(RunResult run) {
            return run.scenarios().stream()
                    .flatMap(result -> result.timings().stream()
                            .map(timing -> new Work(
                                    result.name(),
                                    run.sources()
                                            .name(result.scenario().heading().position()),
                                    timing.engine().name(),
                                    timing.engine().engine() instanceof SamplingEngine sampling
                                            ? sampling.seed()
                                            : null,
                                    timing.seconds())))
                    .toList();
        }
    }
}
