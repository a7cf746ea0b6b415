package fmm.report;

import fmm.baseline.GatedRun;
import fmm.report.html.HtmlReport;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** Renders a run into the files of a report, other than its manifest and inputs. */
public final class ReportFiles {
    public static final String PAGE = "index.html";
    public static final String RESULTS = "results.json";
    public static final String JUNIT = "junit.xml";

    private ReportFiles() {}

    /** By file name. */
    public static Map<String, byte[]> of(GatedRun gated, Provenance provenance) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(RESULTS, Json.results(gated));
        files.put("results.csv", ResultsCsv.render(gated.run()));
        files.put("cashflows.csv", CashFlowsCsv.render(gated.run()));
        files.put(JUNIT, JUnitXml.render(gated));
        files.put("summary.md", MarkdownSummary.render(gated));
        files.put(PAGE, HtmlReport.render(gated, provenance.describe()));
        Map<String, byte[]> all = new LinkedHashMap<>();
        files.forEach((name, text) -> all.put(name, text.getBytes(StandardCharsets.UTF_8)));
        all.put("results.xlsx", ResultsWorkbook.render(gated));
        return all;
    }
}
