package fmm.archive;

import fmm.baseline.GatedRun;
import fmm.report.Content;
import fmm.report.Provenance;
import fmm.report.ReportFiles;
import fmm.run.RunResult;
import fmm.run.ScenarioResult;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import fmm.suite.Suite;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** After a defect in fmm has stopped a report, finds the scenarios and features that set it off. */
final class Salvage {
    private Salvage() {}

    /** The run with a problem in place of each. */
    static RunResult of(Suite suite, RunResult run, Provenance provenance) {
        Problems problems = new Problems();
        run.problems().forEach(problems::add);
        List<ScenarioResult> sound = new ArrayList<>();
        for (ScenarioResult result : run.scenarios()) {
            problems.isolate(result.scenario().heading().position(), () -> {
                GatedRun alone = new GatedRun(run.with(List.of(result), List.of()), null);
                ReportFiles.of(alone, provenance).values().forEach(Salvage::render);
                sound.add(result);
            });
        }
        RunResult rest = run.with(sound, problems.list());
        for (Path feature : suite.features()) {
            problems.isolate(Position.of(feature), () -> Outputs.cucumber(suite, List.of(feature), rest));
        }
        return run.with(sound, problems.list());
    }

    private static void render(Content file) {
        try {
            file.writeTo(OutputStream.nullOutputStream());
        } catch (IOException unserialisable) {
            throw new UncheckedIOException(unserialisable);
        }
    }
}
