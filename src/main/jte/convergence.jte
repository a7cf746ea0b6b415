@import fmm.check.ConvergenceTable
@import fmm.report.html.ConvergencePlot
@import fmm.report.table.Tables
@param String title
@param ConvergenceTable table
!{var plot = new ConvergencePlot(table);}
<h3>${title} <span class="aside">(${table.held()})</span></h3>
<div class="study">
  <svg class="convergence" role="img" aria-label="Differences against ${table.levels()}, on log-log axes" width="${ConvergencePlot.WIDTH}" viewBox="0 0 ${ConvergencePlot.WIDTH} ${ConvergencePlot.HEIGHT}">
    @for(var tick : plot.decadeTicks())
    <line class="grid" x1="${ConvergencePlot.LEFT}" x2="${ConvergencePlot.RIGHT}" y1="${tick.at()}" y2="${tick.at()}"></line>
    <text class="small" x="${ConvergencePlot.LEFT - 6}" y="${tick.at() + 4}" text-anchor="end">${tick.label()}</text>
    @endfor
    @for(var tick : plot.levelTicks())
    <line class="grid" x1="${tick.at()}" x2="${tick.at()}" y1="${ConvergencePlot.TOP}" y2="${ConvergencePlot.BOTTOM}"></line>
    <text class="small" x="${tick.at()}" y="${ConvergencePlot.BOTTOM + 16}" text-anchor="middle">${tick.label()}</text>
    @endfor
    <text x="${(ConvergencePlot.LEFT + ConvergencePlot.RIGHT) / 2}" y="${ConvergencePlot.HEIGHT - 8}" text-anchor="middle">${table.levels()}</text>
    <text transform="translate(12 ${(ConvergencePlot.TOP + ConvergencePlot.BOTTOM) / 2}) rotate(-90)" text-anchor="middle">difference</text>
    !{int legend = ConvergencePlot.TOP;}
    @for(var series : plot.series())
      !{legend += 20;}
    <g class="series ${series.style()}">
      <polyline points="${series.path()}"></polyline>
      @for(var point : series.points())<circle cx="${point.x()}" cy="${point.y()}" r="2.5"></circle>@endfor
      <line x1="${ConvergencePlot.RIGHT + 10}" x2="${ConvergencePlot.RIGHT + 36}" y1="${legend}" y2="${legend}"></line>
    </g>
    <text class="small" x="${ConvergencePlot.RIGHT + 42}" y="${legend + 4}">${series.name()}</text>
    @endfor
  </svg>
  @template.table(Tables.convergence(table))
</div>
