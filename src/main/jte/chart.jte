@import fmm.report.html.Chart
@param Chart chart
<figure>
  <h4>${chart.title()}</h4>
  <svg class="${chart.kind()}" role="img" aria-label="${chart.title()}" width="${Chart.WIDTH}" viewBox="0 0 ${Chart.WIDTH} ${Chart.HEIGHT}">
    @for(var tick : chart.up().ticks())
    <line class="grid" x1="${Chart.LEFT}" x2="${Chart.RIGHT}" y1="${chart.y(tick.value())}" y2="${chart.y(tick.value())}"></line>
    <text class="small" x="${Chart.LEFT - 6}" y="${chart.y(tick.value()) + 4}" text-anchor="end">${tick.label()}</text>
    @endfor
    @for(var tick : chart.across().ticks())
    <line class="grid" x1="${chart.x(tick.value())}" x2="${chart.x(tick.value())}" y1="${Chart.TOP}" y2="${Chart.BOTTOM}"></line>
    <text class="small" x="${chart.x(tick.value())}" y="${Chart.BOTTOM + 16}" text-anchor="middle">${tick.label()}</text>
    @endfor
    <text x="${(Chart.LEFT + Chart.RIGHT) / 2}" y="${Chart.HEIGHT - 8}" text-anchor="middle">${chart.across().title()}</text>
    <text transform="translate(12 ${(Chart.TOP + Chart.BOTTOM) / 2}) rotate(-90)" text-anchor="middle">${chart.up().title()}</text>
    @for(int i = 0; i < chart.series().size(); i++)
      !{var series = chart.series().get(i); int legend = Chart.TOP + 20 * (i + 1);}
    <g class="series ${chart.style(i)}">
      @if(series.look() != Chart.Look.SCATTER)
      <polyline points="${chart.line(series)}"></polyline>
      <line x1="${Chart.RIGHT + 10}" x2="${Chart.RIGHT + 40}" y1="${legend}" y2="${legend}"></line>
      @endif
      @if(series.look() != Chart.Look.GUIDE)
      <path class="bars" d="${chart.bars(series)}"></path>
      <path class="markers" d="${chart.markers(i)}${chart.marker(i, Chart.RIGHT + 25, legend)}"></path>
      @endif
    </g>
    <text class="small" x="${Chart.RIGHT + 45}" y="${legend + 4}">${series.label()}</text>
    @endfor
  </svg>
  <figcaption>${chart.caption()}</figcaption>
</figure>
