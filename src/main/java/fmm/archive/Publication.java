package fmm.archive;

import fmm.baseline.GatedRun;
import fmm.numerics.Workers;
import fmm.report.Content;
import fmm.report.Provenance;
import fmm.run.RunResult;
import fmm.run.SourceNames;
import fmm.scenario.InputException;
import fmm.suite.Extensions;
import fmm.suite.Suite;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run that has ended, with all that its report needs.
 *
 * @param baseline that it is held against, if any
 * @param resolution of that comparison, if it was given
 */
public record Publication(
        Suite suite,
        RunResult run,
        @Nullable ResultsFile baseline,
        @Nullable Double resolution,
        Provenance provenance,
        int threads,
        Duration elapsed) {

    public GatedRun gated() {
        return gate(run);
    }

    private GatedRun gate(RunResult reported) {
        return baseline == null ? new GatedRun(reported, null) : baseline.gate(reported, resolution);
    }

    /** Returns what the report says. A scenario that fmm fails to report on is a problem there, and the others stand. */
    public GatedRun writeTo(ReportFolder folder) {
        try {
            return write(gated(), folder);
        } catch (InputException unwritable) {
            throw unwritable;
        } catch (RuntimeException | StackOverflowError | AssertionError defect) {
            RunResult rest = Salvage.of(suite, run, provenance);
            if (rest.scenarios().isEmpty() || rest.problems().equals(run.problems())) {
                throw defect;
            }
            return write(gate(rest), folder);
        }
    }

    private GatedRun write(GatedRun gated, ReportFolder folder) {
        Map<Path, byte[]> inputs = new LinkedHashMap<>(suite.sources().files());
        if (baseline != null) {
            inputs.putAll(baseline.sources().files());
        }
        Map<String, Content> outputs = Outputs.of(suite, gated, provenance);
        Request request = new Request(
                suite.files().stream().map(SourceNames::withSlashes).toList(),
                suite.tags().toString(),
                baseline == null ? null : SourceNames.withSlashes(baseline.path()),
                resolution,
                !suite.extensions().equals(Extensions.NONE));
        folder.write(staging -> {
            ReportContent content = new ReportContent(staging);
            content.addInputs(inputs, suite.names());
            try (Workers workers = new Workers(threads)) {
                content.addOutputs(outputs, workers);
            }
            content.addManifest(provenance, threads, elapsed, request, gated.run());
        });
        return gated;
    }
}
