@import fmm.check.Verdict
@import fmm.report.html.HtmlReport
@param Verdict verdict
<span class="verdict ${verdict.label()}">${HtmlReport.symbol(verdict)} ${verdict.label()}</span>
