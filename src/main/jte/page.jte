@import fmm.numerics.Figures
@import fmm.report.html.Charts
@import fmm.report.html.HtmlReport
@import fmm.report.table.RunTables
@param HtmlReport report
!{var gated = report.gated(); var run = gated.run(); var gate = gated.gate(); var overview = report.overview(); var missed = overview.notPassed(); var causes = overview.causes();}
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>fmm validation: ${gated.verdict().label()}</title>
@template.style()
</head>
<body>
<header>
  <h1>fmm validation @template.verdict(gated.verdict())</h1>
  <p class="lead">${run.summary()}.</p>
  @if(gate != null)
  <p class="lead">Against the baseline: @template.verdict(gate.comparison().verdict()) ${gate.comparison().summary()}.</p>
  @endif
  @if(!run.warnings().isEmpty())
  <div id="warnings" class="warnings">
    <strong>${Figures.count(run.warnings().size(), "warning")}</strong>
    @template.table(RunTables.warnings(run), "prose", 4)
  </div>
  @endif
  <div class="tiles">
    @for(var tile : overview.tiles())
    <div><span class="aside">${tile.title()}</span><strong>${tile.figure()}</strong><span>${tile.detail()}</span></div>
    @endfor
  </div>
  @template.strips(overview.differences())
</header>
@if(!causes.rows().isEmpty())
<section id="causes">
  <h2>Likely causes</h2>
  @template.table(causes, "prose")
</section>
@endif
@if(!run.problems().isEmpty())
<section>
  <h2>Refused input</h2>
  @template.table(RunTables.problems(run), "prose")
</section>
@endif
@if(!missed.rows().isEmpty())
<section id="not-passed">
  <h2>Checks that did not pass</h2>
  @template.table(missed, "prose", 15)
  @if(run.scenarios().stream().flatMap(each -> each.checks().stream()).anyMatch(check -> check.explanation() != null))
  <p class="aside">A match is a lead for the next question to ask. It is no proof, and changes no verdict.</p>
  @endif
</section>
@endif
@if(!gated.regressions().isEmpty())
<section id="regressions">
  <h2>Changes from the baseline that did not pass</h2>
  @template.table(RunTables.changes(gated.regressions()), "prose")
</section>
@endif
@if(run.passedOver() > 0)
<section id="not-covered">
  <h2>Rows that are not covered</h2>
  @template.table(RunTables.passedOver(run), "prose", 15)
</section>
@endif
@if(run.scenarios().size() > 1)
<section>
  <h2>Scenarios</h2>
  <div class="scroll"><table class="prose">
    <thead><tr><th>verdict</th><th>scenario</th><th>source</th><th class="n">checks</th><th class="n">prices without a check</th></tr></thead>
    @for(int i = 0; i < run.scenarios().size(); i++)
      !{var result = run.scenarios().get(i);}
    <tr><td>@template.verdict(result.verdict())</td><td><a href="#s${i}">${result.name()}</a></td><td><code>${run.sources().name(result.scenario().heading().position())}</code></td><td class="n">${result.checks().size()}</td><td class="n">${result.unchecked().size()}</td></tr>
    @endfor
  </table></div>
</section>
@endif
@if(!run.filteredOut().isEmpty())
<section id="not-run">
  <h2>Not run: left out by tags</h2>
  @template.table(RunTables.filteredOut(run), "prose")
</section>
@endif
@for(var view : overview.scenarios())
@template.scenario(view, run.sources())
@endfor
<div class="appendix">
@template.guide(run.falseAlarmBound(), run.scenarios().stream().anyMatch(each -> each.scenario().environment() instanceof fmm.scenario.Environment.SharedTenor))
@template.limits()
</div>
@if(gate != null && !gate.comparison().passed().isEmpty())
<section class="appendix">
  <h2>Changes from the baseline that passed</h2>
  @template.table(RunTables.changes(gate.comparison().passed()), "prose")
</section>
@endif
@if(run.scenarios().stream().anyMatch(result -> !result.timings().isEmpty()))
<section class="appendix">
  <h2>Running time</h2>
  @template.chart(Charts.timings(run))
</section>
@endif
<p class="aside">Made by ${report.provenance()}. <code>fmm replay</code> on this folder verifies and reproduces it.</p>
</body>
</html>
