@import fmm.numerics.Figures
@import fmm.report.html.IntervalPlot
@import fmm.report.table.SetUpTables
@import fmm.report.table.Tables
@import fmm.run.ScenarioResult
@import fmm.run.SourceNames
@param int number
@param ScenarioResult result
@param SourceNames sources
!{var heading = result.scenario().heading();}
!{var plot = IntervalPlot.of(result);}
<section class="scenario" id="s${number}">
  <h2>@template.verdict(result.verdict()) ${heading.name()}</h2>
  <p class="aside"><code>${sources.nameWithLine(heading.position())}</code> ${heading.description()}</p>
  <details>
    <summary>Market, model, products and engines</summary>
    @template.table(SetUpTables.rates(result.scenario().model()))
    @template.table(SetUpTables.settings(result.scenario()), "prose")
  </details>
  @if(!plot.rows().isEmpty())
  <h3>Prices against intervals</h3>
  @template.intervals(plot)
  <p class="aside">The dot is the checked price, with its own error as a line. The pale bar is the interval that it is
    judged by; the dark bar is the plain 95% interval, which a correct price misses one time in twenty. Each row has its
    own scale. False-alarm bound for this scenario: ${Figures.percent(result.scenario().falseAlarmBound())}.</p>
  @endif
  <h3>Prices</h3>
  @template.table(Tables.prices(result))
  @for(var detail : Tables.details(result).entrySet())
  <h3>${detail.getKey()}</h3>
  @template.table(detail.getValue())
  @endfor
  <h3>Checks</h3>
  <table class="prose">
    @for(var check : result.checks())
    <tr><td>@template.verdict(check.verdict())</td><td>${check.title()}</td><td>${check.judgement().message()}</td></tr>
    @endfor
  </table>
  @if(result.checks().stream().anyMatch(check -> check.check().pin()))
  <p class="aside">A pin shows that one discretisation gives known figures. It does not show that they are accurate.</p>
  @endif
  @for(var check : result.checks())
    @if(check.judgement().convergence() != null)
  @template.convergence(check.title(), check.judgement().convergence())
    @endif
  @endfor
</section>
