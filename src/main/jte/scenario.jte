@import fmm.numerics.Figures
@import fmm.report.html.Charts
@import fmm.report.html.HeatMap
@import fmm.report.html.HtmlReport
@import fmm.report.html.IntervalPlot
@import fmm.report.html.ScenarioView
@import fmm.report.html.Strips
@import fmm.report.table.ModelTables
@import fmm.report.table.SetUpTables
@import fmm.report.table.Tables
@import fmm.run.SourceNames
@param ScenarioView view
@param SourceNames sources
!{var result = view.result(); var scenario = result.scenario(); var heading = scenario.heading();}
!{var plot = IntervalPlot.of(HtmlReport.inOrderShown(result.checks())); boolean isBook = view.hasOutsidePrices() || view.trades().size() > HtmlReport.ROWS_SHOWN;}
<section class="scenario" id="s${view.number()}">
  <h2>@template.verdict(result.verdict()) ${heading.name()}</h2>
  <p class="aside"><code>${sources.nameWithLine(heading.position())}</code> ${heading.description()}</p>
  @if(scenario.isIncomplete())
  <p>Some of its trades could not be read or priced, so it cannot pass. The top of this page names them.</p>
  @endif
  @if(!isBook)
  @template.intervals(plot)
  @endif
  @template.studies(result)
  @template.trades(view)

  <h3>Checks</h3>
  @if(result.checks().size() <= ScenarioView.CHECKS_LISTED)
  @template.table(view.checks().each(result.checks()), "prose checks")
  @else
  @template.table(view.checks().byKind(result.checks()), "prose checks")
    @if(!view.otherChecks().isEmpty())
  <details class="printed"><summary>${Figures.count(view.otherChecks().size(), "check")} on the book or the model as a whole</summary>@template.table(view.checks().each(view.otherChecks()), "prose")</details>
    @endif
  @endif
  <ol class="notes aside">@for(String reason : view.checks().reasons())<li>${reason}</li>@endfor</ol>
  @if(isBook && !plot.rows().isEmpty())
  <details><summary>Our engines against each other</summary>@template.intervals(plot)</details>
  @endif
  @if(!heading.steps().isEmpty())
  @template.steps(result)
  @endif

  <h3>Market and model</h3>
  @template.strips(Strips.ranges(view))
  <div class="pictures">
    @template.chart(Charts.curve(scenario.environment()))
    @for(var map : HeatMap.fit(result).stream().toList())@template.heat(map)@endfor
    @for(var map : HeatMap.correlation(scenario).stream().toList())@template.heat(map)@endfor
    @template.pictures(result)
  </div>
  @template.table(ModelTables.settings(scenario), "prose")
  @template.table(SetUpTables.engines(result), "prose")
  @template.table(SetUpTables.stresses(scenario), "prose")
  @template.table(SetUpTables.challengers(scenario), "prose")
  @if(!scenario.notes().isEmpty())
  <h3>What was assumed in reading it</h3>
  <ul class="assumed aside">@for(String note : scenario.notes())<li>${note}</li>@endfor</ul>
  @endif
  <h3>Further tables</h3>
  <details class="printed"><summary>The curve</summary>@template.table(ModelTables.market(scenario.environment()))</details>
  @for(var detail : Tables.details(result, view.money().onAll(scenario.trades())).entrySet())
  <details class="printed"><summary>${detail.getKey()}</summary>@template.table(detail.getValue())</details>
  @endfor
</section>
