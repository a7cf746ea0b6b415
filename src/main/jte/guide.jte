@import fmm.check.Verdict
@import fmm.numerics.Figures
@param double falseAlarmBound
@param boolean hasTenor
<section>
  <h2>How to read this report</h2>
  <p>A <em>scenario</em> is a market, a model of its rates, some products and the checks on their prices. Each product is
    priced by one or more <em>engines</em>. Monte Carlo averages over random paths and gives an interval; the PDE solves on a grid
    and estimates its own error. The two are written independently, so a mistake in one shows as a disagreement.
    @if(hasTenor) T0, T1, &hellip; are the tenor's dates, and R1, R2, &hellip; the overnight rates compounded between them.@endif</p>
  <table class="prose legend">
    <tr><td>@template.verdict(Verdict.PASS)</td><td>The comparison holds, and the numbers are precise enough for that to mean something.</td></tr>
    <tr><td>@template.verdict(Verdict.INCONCLUSIVE)</td><td>The numbers are too imprecise to tell. This is not a pass.</td></tr>
    <tr><td>@template.verdict(Verdict.FAIL)</td><td>The comparison does not hold. Sampling noise alone puts correct engines
      outside an interval or a range in at most ${Figures.percent(falseAlarmBound)} of runs like this one.</td></tr>
  </table>
</section>
