package fmm.archive;

import com.fasterxml.jackson.databind.JsonNode;
import fmm.baseline.GatedRun;
import fmm.report.Content;
import fmm.report.Headlines;
import fmm.report.Json;
import fmm.report.ReportFiles;
import fmm.suite.Suite;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A report's files held against those that its rerun makes. Hashes cannot do that, as whoever edits a file can edit
 * its hash too.
 *
 * @param faults each in words
 * @param confirmed the files that are what the rerun gives
 * @param unconfirmed those of another build that are not, though nothing in them is known to be wrong
 */
public record FileAudit(List<String> faults, List<String> confirmed, List<String> unconfirmed) {
    /** Every release that can be replayed wrote these. */
    private static final List<String> ALWAYS_WRITTEN =
            List.of(ReportFiles.PAGE, ReportFiles.PRICES, ReportFiles.JUNIT, ReportFiles.SUMMARY);

    public static FileAudit of(StoredReport report, Suite suite, GatedRun rerun, boolean sameBuild) {
        FileAudit audit = new FileAudit(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Map<String, Content> made = Outputs.of(suite, rerun, report.provenance());
        List<String> listed = report.outputs();
        boolean extended = report.request().extended();
        made.keySet().stream()
                .filter(name -> !listed.contains(name))
                .filter(name -> sameBuild ? !(extended && Likeness.isCucumbers(name)) : ALWAYS_WRITTEN.contains(name))
                .forEach(name -> audit.faults.add(Manifest.FILE + " has been altered: it does not list " + name));
        JsonNode results = Json.tree(report.results());
        for (String name : listed) {
            Content again = made.get(name);
            Optional<String> difference = again == null
                    ? Optional.of("no run of these inputs writes it")
                    : Likeness.difference(name, report.content(name), again);
            if (difference.isEmpty()) {
                audit.confirmed.add(name);
            } else if (sameBuild) {
                audit.faults.add(name + " is not what its inputs give: " + difference.get());
            } else if (!name.equals(ReportFiles.RESULTS)) {
                Headlines.contradiction(name, report.content(name), results)
                        .ifPresentOrElse(
                                words -> audit.faults.add(name + " contradicts " + ReportFiles.RESULTS + ": " + words),
                                () -> audit.unconfirmed.add(name));
            }
        }
        return audit;
    }
}
