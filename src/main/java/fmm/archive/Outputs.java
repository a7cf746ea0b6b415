package fmm.archive;

import fmm.baseline.GatedRun;
import fmm.gherkin.CucumberOutput;
import fmm.input.document.Sources;
import fmm.report.Content;
import fmm.report.Provenance;
import fmm.report.ReportFiles;
import fmm.run.RunResult;
import fmm.scenario.Position;
import fmm.suite.Suite;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files of a report other than its inputs and its manifest, as a run writes them and a replay makes them again. */
final class Outputs {
    static final String CUCUMBER_JSON = "cucumber.json";
    static final String CUCUMBER_MESSAGES = "cucumber.ndjson";

    private Outputs() {}

    static Map<String, Content> of(Suite suite, GatedRun gated, Provenance provenance) {
        Map<String, Content> outputs = new LinkedHashMap<>(ReportFiles.of(gated, provenance));
        RunResult run = gated.run();
        // A problem with a whole feature whose scenarios were read is one that Cucumber's reports gave.
        List<Path> features = suite.features().stream()
                .filter(file -> run.problems().stream()
                        .noneMatch(problem -> problem.position().equals(Position.of(file))))
                .toList();
        outputs.putAll(cucumber(suite, features, run));
        return outputs;
    }

    /** They take a second pass over the steps, which a user's own might not bear. */
    static Map<String, Content> cucumber(Suite suite, List<Path> features, RunResult run) {
        Map<String, Content> outputs = new LinkedHashMap<>();
        if (suite.extensions().glue().isStandard()) {
            CucumberOutput cucumber =
                    CucumberOutput.of(features, Sources.of(suite.sources().files()), run);
            outputs.put(CUCUMBER_JSON, Content.of(cucumber.json()));
            outputs.put(CUCUMBER_MESSAGES, Content.of(cucumber.messages()));
        }
        return outputs;
    }
}
