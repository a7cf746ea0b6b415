@import fmm.numerics.Figures
@import fmm.report.html.HtmlReport
@import fmm.report.html.IntervalPlot
@import fmm.report.table.CheckTable
@import fmm.report.table.ModelTables
@import fmm.report.table.SetUpTables
@import fmm.report.table.Tables
@import fmm.run.ScenarioResult
@import fmm.run.SourceNames
@param int number
@param ScenarioResult result
@param SourceNames sources
!{var scenario = result.scenario();}
!{var heading = scenario.heading();}
!{var ordered = HtmlReport.inOrderShown(result.checks());}
!{var plot = IntervalPlot.of(ordered);}
!{var checks = CheckTable.of(ordered);}
<section class="scenario" id="s${number}">
  <h2>@template.verdict(result.verdict()) ${heading.name()}</h2>
  <p class="aside"><code>${sources.nameWithLine(heading.position())}</code> ${heading.description()}</p>
  @if(scenario.isIncomplete())
  <p>Some of its trades could not be read or priced, so it cannot pass. The top of this page names them.</p>
  @endif
  @if(!heading.steps().isEmpty())
  @template.steps(result)
  @endif
  <h3>Market and model</h3>
  @if(!scenario.notes().isEmpty())
  <ul class="assumed">@for(String note : scenario.notes())<li>${note}</li>@endfor</ul>
  @endif
  <div class="beside">
    <div>@template.table(ModelTables.market(scenario.environment()))</div>
    <div class="wide">@template.table(ModelTables.settings(scenario), "prose")</div>
  </div>
  <h3>Products and engines</h3>
  @template.table(SetUpTables.products(scenario), "prose")
  @template.table(SetUpTables.engines(result), "prose")
  @if(!scenario.stresses().isEmpty())
  <h3>Stresses</h3>
  @template.table(SetUpTables.stresses(scenario), "prose")
  @endif
  @if(!scenario.challengers().isEmpty())
  <h3>Challengers</h3>
  @template.table(SetUpTables.challengers(scenario), "prose")
  @endif

  <h3>Prices</h3>
  @template.table(Tables.prices(result))
  @for(var detail : Tables.details(result).entrySet())
  <h3>${detail.getKey()}</h3>
  @template.table(detail.getValue())
  @endfor
  <h3>Checks</h3>
  @if(ordered.size() > HtmlReport.ROWS_SHOWN)
  <p class="aside">${Figures.count(ordered.size(), "check")}: first those that did not pass, then those with the least to spare.</p>
  @endif
  @template.table(checks.table(), "prose checks")
  <ol class="notes aside">@for(String reason : checks.reasons())<li>${reason}</li>@endfor</ol>
  @if(!plot.rows().isEmpty())
  <figure class="full">
    <h4>Prices against intervals</h4>
    @template.intervals(plot)
    <figcaption>The dot is the checked price, with its own error as a line. The pale bar is the interval that it is
      judged by; the dark bar is the plain 95% interval, which a correct price misses one time in twenty. Each row has its
      own scale. @if(plot.omitted() > 0) The table above has the other ${plot.omitted()}.@endif</figcaption>
  </figure>
  @endif
  @template.pictures(result)
</section>
