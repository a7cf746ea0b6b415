package fmm.report;

import fmm.baseline.GatedRun;
import fmm.numerics.Workers;
import fmm.report.html.HtmlReport;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Renders a run into the files of a report, other than its manifest and inputs. */
public final class ReportFiles {
    public static final String PAGE = "index.html";
    public static final String RESULTS = "results.json";
    public static final String JUNIT = "junit.xml";

    private ReportFiles() {}

    /** By file name. On a large book the workbook takes as long as all the others, so it is made beside them. */
    public static Map<String, byte[]> of(GatedRun gated, Provenance provenance, Workers workers) {
        Map<String, Supplier<byte[]>> makers = new LinkedHashMap<>();
        makers.put("results.xlsx", () -> ResultsWorkbook.render(gated));
        makers.put(RESULTS, text(() -> Json.results(gated)));
        makers.put("results.csv", text(() -> ResultsCsv.render(gated.run())));
        makers.put("cashflows.csv", text(() -> CashFlowsCsv.render(gated.run())));
        makers.put(JUNIT, text(() -> JUnitXml.render(gated)));
        makers.put("summary.md", text(() -> MarkdownSummary.render(gated)));
        makers.put(PAGE, text(() -> HtmlReport.render(gated, provenance.describe())));
        List<String> names = List.copyOf(makers.keySet());
        List<Supplier<byte[]>> work = List.copyOf(makers.values());
        List<byte[]> made = workers.map(work.size(), i -> work.get(i).get());
        Map<String, byte[]> files = new LinkedHashMap<>();
        IntStream.range(0, names.size()).forEach(i -> files.put(names.get(i), made.get(i)));
        return files;
    }

    private static Supplier<byte[]> text(Supplier<String> maker) {
        return () -> maker.get().getBytes(StandardCharsets.UTF_8);
    }
}
