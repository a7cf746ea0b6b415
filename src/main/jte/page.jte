@import fmm.check.Verdict
@import fmm.numerics.Figures
@import fmm.run.RunResult
@param RunResult run
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>fmm validation: ${run.verdict().label()}</title>
@template.style()
</head>
<body>
<header>
  <h1>fmm validation @template.verdict(run.verdict())</h1>
  <p class="lead">${run.summary()}.</p>
  <p class="aside">Sampling noise alone puts correct engines outside an interval in at most
    ${Figures.percent(run.falseAlarmBound())} of runs like this one. An inconclusive check was too imprecise to show
    agreement, and does not pass. This report is evidence for a validation; it is not an approval.</p>
</header>
@if(!run.problems().isEmpty())
<section>
  <h2>Refused input</h2>
  <ul>
    @for(var problem : run.problems())
    <li><code>${run.sources().nameWithLine(problem.position())}</code>: ${problem.message()}</li>
    @endfor
  </ul>
</section>
@endif
@if(run.count(Verdict.FAIL) + run.count(Verdict.INCONCLUSIVE) > 0)
<section>
  <h2>Checks that did not pass</h2>
  <table class="prose">
    @for(int i = 0; i < run.scenarios().size(); i++)
      @for(var check : run.scenarios().get(i).checks())
        @if(check.verdict() != Verdict.PASS)
    <tr><td>@template.verdict(check.verdict())</td><td><a href="#s${i}">${run.scenarios().get(i).name()}</a><br>${check.title()}</td><td>${check.judgement().message()}</td></tr>
        @endif
      @endfor
    @endfor
  </table>
</section>
@endif
<section>
  <h2>Scenarios</h2>
  <table class="prose">
    <tr><th>verdict</th><th>scenario</th><th>source</th><th>checks</th></tr>
    @for(int i = 0; i < run.scenarios().size(); i++)
      !{var result = run.scenarios().get(i);}
    <tr><td>@template.verdict(result.verdict())</td><td><a href="#s${i}">${result.name()}</a></td><td><code>${run.sources().name(result.scenario().heading().position())}</code></td><td>${result.checks().size()}</td></tr>
    @endfor
    @for(var heading : run.filteredOut())
    <tr class="aside"><td>not run</td><td>${heading.name()}</td><td><code>${run.sources().name(heading.position())}</code></td><td>left out by tags</td></tr>
    @endfor
  </table>
</section>
@for(int i = 0; i < run.scenarios().size(); i++)
@template.scenario(i, run.scenarios().get(i), run.sources())
@endfor
</body>
</html>
