@import fmm.numerics.Figures
@import fmm.report.html.Charts
@import fmm.report.html.HtmlReport
@import fmm.report.html.SurfacePlot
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
<div class="pictures">
  @for(var smile : Charts.smiles(result))
  @template.chart(smile)
  @endfor
  @for(var sketched : result.sketches())
    @if(!sketched.sketch().boundary().isEmpty())
  @template.chart(Charts.boundary(sketched, sketched.market()))
    @endif
  @endfor
  @for(var sketched : result.sketches().stream().filter(each -> each.sketch().surface() != null).limit(1).toList())
  @template.surface(new SurfacePlot(sketched, sketched.sketch().surface()))
  @endfor
</div>
