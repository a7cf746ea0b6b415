@import fmm.numerics.Figures
@import fmm.report.table.Table
@param Table table
@param String style = "figures"
@param int most = fmm.report.html.HtmlReport.ROWS_SHOWN
!{int shown = Math.min(most, table.rows().size());}
@if(shown > 0)
@template.rows(table, style, 0, shown)
@endif
@if(shown < table.rows().size())
<details>
  <summary>${Figures.count(table.rows().size() - shown, "more row")}<span class="on-paper"> in index.html and results.json</span></summary>
  @template.rows(table, style, shown, table.rows().size())
</details>
@endif
