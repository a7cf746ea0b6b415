package fmm.report;

import fmm.baseline.GatedRun;
import fmm.report.html.HtmlReport;
import java.util.LinkedHashMap;
import java.util.Map;

/** Renders a run into the files of a report, other than its manifest and inputs. */
public final class ReportFiles {
    public static final String PAGE = "index.html";
    public static final String RESULTS = "results.json";
    public static final String JUNIT = "junit.xml";
    public static final String PRICES = "results.csv";
    public static final String SUMMARY = "summary.md";

    private ReportFiles() {}

    /** By file name. On a large book the workbook takes longest, so it comes first. */
    public static Map<String, Content> of(GatedRun gated, Provenance provenance) {
        Map<String, Content> files = new LinkedHashMap<>();
        files.put("results.xlsx", out -> ResultsWorkbook.write(gated, out));
        files.put(RESULTS, Content.ofText(out -> Json.write(ResultsDocument.of(gated), out)));
        files.put(PRICES, Content.ofText(out -> ResultsCsv.write(gated.run(), out)));
        files.put("cashflows.csv", Content.ofText(out -> CashFlowsCsv.write(gated.run(), out)));
        files.put(JUNIT, Content.ofText(out -> JUnitXml.write(gated, out)));
        files.put(SUMMARY, Content.ofText(out -> out.write(MarkdownSummary.render(gated))));
        files.put(PAGE, Content.ofText(out -> HtmlReport.write(gated, provenance.describe(), out)));
        return files;
    }
}
