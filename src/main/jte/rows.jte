@import fmm.report.table.Table
@param Table table
@param String style
@param int from
@param int to
!{boolean judged = !table.verdicts().isEmpty(); int width = table.header().size(); var figures = table.figures();}
<div class="scroll"><table class="${style}">
<thead><tr>@if(judged)<th>verdict</th>@endif@for(int k = 0; k < width; k++)<th class="${figures.get(k) ? "n" : null}">${table.header().get(k)}</th>@endfor</tr></thead>
@for(int i = from; i < to; i++)
  !{var row = table.rows().get(i);}
<tr>@if(judged)<td>@template.verdict(table.verdicts().get(i))</td>@endif@for(int k = 0; k < width; k++)<td class="${figures.get(k) ? "n" : null}">${row.get(k)}</td>@endfor</tr>
  @if(row.size() > width && !row.get(width).isEmpty())
<tr class="remark"><td></td><td colspan="${width}">${row.get(width)}</td></tr>
  @endif
@endfor
</table></div>
