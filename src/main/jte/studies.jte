@import fmm.numerics.Figures
@import fmm.report.html.Charts
@import fmm.report.html.HtmlReport
@import fmm.report.table.Tables
@import fmm.run.ScenarioResult
@param ScenarioResult result
!{var studies = HtmlReport.inOrderShown(result.checks()).stream().filter(check -> check.judgement().convergence() != null).toList();}
@for(var check : studies.subList(0, Math.min(studies.size(), HtmlReport.STUDIES_SHOWN)))
<div class="study">
  @template.chart(Charts.convergence(check.title(), check.judgement().convergence()))
  @template.table(Tables.convergence(check.judgement().convergence()))
</div>
@endfor
@if(studies.size() > HtmlReport.STUDIES_SHOWN)
<p class="aside">results.json has the figures of ${Figures.count(studies.size() - HtmlReport.STUDIES_SHOWN, "more convergence check")}.</p>
@endif
