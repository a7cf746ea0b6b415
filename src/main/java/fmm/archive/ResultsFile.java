package fmm.archive;

import fmm.baseline.Comparison;
import fmm.baseline.Gate;
import fmm.baseline.GatedRun;
import fmm.baseline.Recorded;
import fmm.input.document.Sources;
import fmm.report.Json;
import fmm.report.ReportFiles;
import fmm.run.RunResult;
import fmm.scenario.Position;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The results of an earlier run, read once. */
public record ResultsFile(Path path, Sources sources, String text, Recorded recorded) {

    /** A folder stands for the {@code results.json} in it. */
    public static ResultsFile read(Path fileOrFolder) {
        return read(
                Files.isDirectory(fileOrFolder) ? fileOrFolder.resolve(ReportFiles.RESULTS) : fileOrFolder,
                Sources.forResults());
    }

    public static ResultsFile read(Path file, Sources sources) {
        String text = sources.text(file, Position.of(file));
        return new ResultsFile(file.normalize(), sources, text, Recorded.parse(text, file));
    }

    /** Holds a run against these results. It goes through the run's own document, exactly as {@code fmm diff} would. */
    public GatedRun gate(RunResult run, @Nullable Double resolution) {
        Recorded now = Recorded.parse(Json.results(new GatedRun(run, null)), Path.of(ReportFiles.RESULTS));
        return new GatedRun(
                run, new Gate(String.valueOf(path.getFileName()), Comparison.of(recorded, now, resolution)));
    }
}
