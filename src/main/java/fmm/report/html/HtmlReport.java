package fmm.report.html;

import fmm.check.Verdict;
import fmm.run.RunResult;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;

/** One page with no script and no outside resource. The templates escape all text. */
public final class HtmlReport {
    private HtmlReport() {}

    public static String render(RunResult run) {
        StringOutput page = new StringOutput();
        TemplateEngine.createPrecompiled(ContentType.Html).render("page.jte", run, page);
        return page.toString();
    }

    /** A symbol, so that colour is never the only signal. */
    public static String symbol(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "\u2713";
            case INCONCLUSIVE -> "?";
            case FAIL -> "\u2717";
        };
    }
}
