@import fmm.report.table.Table
@param Table table
@param String style = "figures"
<div class="scroll"><table class="${style}">
  <tr>@for(String title : table.header())<th>${title}</th>@endfor</tr>
  @for(var row : table.rows())
  <tr>@for(String cell : row)<td>${cell}</td>@endfor</tr>
  @endfor
</table></div>
