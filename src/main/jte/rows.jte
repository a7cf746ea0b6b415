@import fmm.report.table.Table
@param Table table
@param String style
@param int from
@param int to
!{boolean judged = !table.verdicts().isEmpty();}
<div class="scroll"><table class="${style}">
<thead><tr>@if(judged)<th>verdict</th>@endif@for(String title : table.header())<th>${title}</th>@endfor</tr></thead>
@for(int i = from; i < to; i++)
  !{var row = table.rows().get(i); int width = table.header().size();}
<tr>@if(judged)<td>@template.verdict(table.verdicts().get(i))</td>@endif@for(String cell : row.subList(0, width))<td>${cell}</td>@endfor</tr>
  @if(row.size() > width && !row.get(width).isEmpty())
<tr class="remark"><td></td><td colspan="${width}">${row.get(width)}</td></tr>
  @endif
@endfor
</table></div>
