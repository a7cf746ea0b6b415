@import fmm.numerics.Figures
@import fmm.report.html.HtmlReport
@import fmm.report.table.Table
@param Table table
@param String style = "figures"
!{int shown = Math.min(HtmlReport.ROWS_SHOWN, table.rows().size());}
@template.rows(table, style, 0, shown)
@if(shown < table.rows().size())
<details>
  <summary>${Figures.count(table.rows().size() - shown, "more row")}<span class="on-paper"> in index.html and results.json</span></summary>
  @template.rows(table, style, shown, table.rows().size())
</details>
@endif
