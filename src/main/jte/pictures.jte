@import fmm.report.html.Charts
@import fmm.report.html.SurfacePlot
@import fmm.run.ScenarioResult
@param ScenarioResult result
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
