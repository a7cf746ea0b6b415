package fmm.report.html;

import fmm.baseline.GatedRun;
import fmm.report.table.CheckTable;
import fmm.run.CheckResult;
import fmm.run.ScenarioResult;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateException;
import gg.jte.output.WriterOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One page with no script and no outside resource. The templates escape all text.
 *
 * @param provenance what made it, and when
 */
public record HtmlReport(GatedRun gated, String provenance) {
    /** The rest of a longer table is folded away, which keeps the page quick and its printout short. */
    public static final int ROWS_SHOWN = 50;

    /** Of the convergence studies of one scenario. */
    public static final int STUDIES_SHOWN = 12;

    public static void write(GatedRun gated, String provenance, Writer out) throws IOException {
        try {
            TemplateEngine.createPrecompiled(ContentType.Html)
                    .render("page.jte", new HtmlReport(gated, provenance), new WriterOutput(out));
        } catch (TemplateException failure) {
            if (failure.getCause() instanceof UncheckedIOException unwritable) {
                throw unwritable.getCause();
            }
            throw failure;
        }
    }

    public Overview overview() {
        List<ScenarioResult> results = gated.run().scenarios();
        return new Overview(
                gated.run(),
                IntStream.range(0, results.size())
                        .mapToObj(i -> ScenarioView.of(i, results.get(i)))
                        .toList());
    }

    /** As written, unless some will be folded away. */
    public static List<CheckResult> inOrderShown(List<CheckResult> checks) {
        return checks.size() <= ROWS_SHOWN
                ? checks
                : checks.stream().sorted(CheckTable.MOST_TELLING_FIRST).toList();
    }
}
