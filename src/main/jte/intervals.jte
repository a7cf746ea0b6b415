@import fmm.numerics.Figures
@import fmm.report.html.IntervalPlot
@param IntervalPlot plot
@if(!plot.rows().isEmpty())
<figure class="full">
<h4>Prices against intervals</h4>
<div class="scroll"><svg class="intervals" role="img" aria-label="Prices against Monte Carlo intervals" width="${IntervalPlot.WIDTH}" viewBox="0 0 ${IntervalPlot.WIDTH} ${plot.height()}">
  @for(var row : plot.rows())
  <g transform="translate(0 ${row.y()})">
    <text x="0" y="4">${row.label()}</text>
    <rect class="judged" x="${IntervalPlot.LOW}" y="-7" width="${IntervalPlot.HIGH - IntervalPlot.LOW}" height="14"></rect>
    <rect class="plain" x="${row.low95()}" y="-4" width="${row.high95() - row.low95()}" height="8"></rect>
    <text class="small" x="${IntervalPlot.LOW}" y="-11" text-anchor="middle">${Figures.digits(row.figures().low(), 6)}</text>
    <text class="small" x="${IntervalPlot.HIGH}" y="-11" text-anchor="middle">${Figures.digits(row.figures().high(), 6)}</text>
    <line class="price" x1="${row.errorLow()}" x2="${row.errorHigh()}" y1="0" y2="0"></line>
    <circle class="price" cx="${row.price()}" cy="0" r="4.5"><title>${Figures.precise(row.figures().value())}</title></circle>
    @if(row.offScale())
    <text class="small" x="${row.price()}" y="-11" text-anchor="middle">off the scale</text>
    @endif
    <text class="${row.verdict().label()}" x="${IntervalPlot.WIDTH}" y="4" text-anchor="end">${row.verdict().symbol()} ${row.verdict().label()}</text>
  </g>
  @endfor
</svg></div>
<figcaption>The dot is the checked price, with its own error as a line. The pale bar is the interval that it is
  judged by; the dark bar is the plain 95% interval, which a correct price misses one time in twenty. Each row has its
  own scale. @if(plot.omitted() > 0) The products' rows have the other ${plot.omitted()}.@endif</figcaption>
</figure>
@endif
