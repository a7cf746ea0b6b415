@import fmm.report.html.HeatMap
@param HeatMap map
<figure class="${map.kind()}">
  <h4>${map.title()}</h4>
  <div class="scroll"><table class="heat">
    <tr><th>${map.corner()}</th>@for(String column : map.columns())<th>${column}</th>@endfor</tr>
    @for(var row : map.rows())
    <tr><th>${row.label()}</th>@for(var cell : row.cells())<td style="background:hsl(${cell.negative() ? 28 : 211} 65% ${cell.lightness()}%)">${cell.text()}</td>@endfor</tr>
    @endfor
  </table></div>
  <figcaption>${map.caption()}</figcaption>
</figure>
