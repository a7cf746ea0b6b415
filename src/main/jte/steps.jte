@import fmm.check.Verdict
@import fmm.run.CheckResult
@import fmm.run.ScenarioResult
@param ScenarioResult result
<h3>Steps</h3>
<ol class="steps">
  @for(var step : result.scenario().heading().steps())
    !{var checks = result.checksOf(step);}
  <li>${step.text()} @if(!checks.isEmpty())@template.verdict(Verdict.of(checks.stream().map(CheckResult::verdict)))@endif
    @if(!step.table().isEmpty())
    <table class="figures">@for(var row : step.table())<tr>@for(String cell : row)<td>${cell}</td>@endfor</tr>@endfor</table>
    @endif
  </li>
  @endfor
</ol>
