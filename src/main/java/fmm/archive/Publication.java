package fmm.archive;

import fmm.baseline.GatedRun;
import fmm.gherkin.CucumberOutput;
import fmm.input.document.Sources;
import fmm.numerics.Workers;
import fmm.report.Content;
import fmm.report.Provenance;
import fmm.report.ReportFiles;
import fmm.run.SourceNames;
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
 * @param baseline that it was held against, if any
 * @param resolution of that comparison, if it was given
 */
public record Publication(
        Suite suite,
        GatedRun gated,
        @Nullable ResultsFile baseline,
        @Nullable Double resolution,
        Provenance provenance,
        int threads,
        Duration elapsed) {

    public void writeTo(ReportFolder folder) {

        Map<Path, byte[]> inputs = new LinkedHashMap<>(suite.sources().files());
        if (baseline != null) {
            inputs.putAll(baseline.sources().files());
        }
        Map<String, Content> outputs = new LinkedHashMap<>(ReportFiles.of(gated, provenance));
        // These take a second pass over the steps, which a user's own might not bear.
        if (suite.extensions().glue().isStandard()) {
            CucumberOutput cucumber = CucumberOutput.of(suite.features(), Sources.of(inputs), gated.run());
            outputs.put("cucumber.json", Content.of(cucumber.json()));
            outputs.put("cucumber.ndjson", Content.of(cucumber.messages()));
        }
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
    }
}
