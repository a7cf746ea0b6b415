package fmm.archive;

import com.fasterxml.jackson.databind.node.ObjectNode;
import fmm.baseline.Recorded;
import fmm.check.Verdict;
import fmm.report.Content;
import fmm.report.Json;
import fmm.report.ReportFiles;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Makes a run's results the baseline. */
public final class Approval {
    private Approval() {}

    /**
     * Stores the results without their comparison with the previous baseline, which is what is being overruled.
     *
     * @throws InputException if the run's own checks did not all pass, or the target holds something else
     */
    public static void approve(ResultsFile results, Path target) {
        requireUnaltered(results);
        ObjectNode document = Json.tree(results.text());
        Recorded recorded = results.recorded();
        if (!document.path("problems").isEmpty()
                || recorded.scenarios().stream().anyMatch(scenario -> scenario.verdict() != Verdict.PASS)) {
            throw new InputException(
                    Position.of(results.path()),
                    "this run has refused input, or checks that did not pass, so it cannot be a baseline",
                    "Put those right and run it again. Differences from the old baseline need no fixing.");
        }
        document.remove("baseline");
        document.put("verdict", Verdict.PASS.label());
        if (Files.exists(target)) {
            requireReplaceable(target);
        }
        try {
            new FolderSwap(target.toAbsolutePath().resolve("..").normalize())
                    .replace(
                            Set::of,
                            staging -> staging.write(
                                    String.valueOf(target.getFileName()), Content.of(Json.write(document))));
        } catch (IOException failure) {
            throw new InputException(
                    Position.of(target),
                    "the baseline cannot be written: " + failure.getMessage(),
                    "Choose another place with --to.");
        }
    }

    private static void requireUnaltered(ResultsFile results) {
        Path path = results.path();
        if (path.endsWith(ReportFiles.RESULTS) && Files.exists(path.resolveSibling(Manifest.FILE))) {
            StoredReport report =
                    StoredReport.open(path.toAbsolutePath().resolve("..").normalize());
            if (report.files().contains(ReportFiles.RESULTS)
                    && report.alterations().stream().anyMatch(line -> line.startsWith(ReportFiles.RESULTS))) {
                throw new InputException(
                        Position.of(path),
                        "these results are not those that the report's manifest records",
                        "Run it again.");
            }
        }
    }

    private static void requireReplaceable(Path target) {
        boolean inReport = target.endsWith(ReportFiles.RESULTS) && Files.exists(target.resolveSibling(Manifest.FILE));
        if (inReport || new Problems().attempt(() -> ResultsFile.read(target)).isEmpty()) {
            throw new InputException(
                    Position.of(target),
                    inReport
                            ? "this file is part of a whole report, which would no longer replay"
                            : "this file is not an earlier baseline",
                    "Choose another place with --to, or remove it first.");
        }
    }
}
