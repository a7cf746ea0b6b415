@import fmm.numerics.Figures
@import fmm.report.html.HtmlReport
@import fmm.report.html.ScenarioView
@import fmm.report.table.Totals
@param ScenarioView view
!{var trades = view.trades(); int shown = Math.min(HtmlReport.ROWS_SHOWN, trades.size()); int opened = Math.min(ScenarioView.TRADES_OPENED, trades.size());}
<h3>${view.money().heading("Prices")}</h3>
@for(var totals : Totals.of(view.result().scenario(), trades, view.money()))
@template.table(totals, "figures totals", 60)
@endfor
<p class="aside"><span class="on-screen">Open a row for its terms, errors, checks, calibration and cash flows. </span>@if(view.hasOutsidePrices())The difference is the outside price less ours.@else The difference is that of the closest check, from the middle of its range.@endif
  @if(shown < trades.size())Those that did not pass come first, then those with the least to spare.@endif
  @if(!view.result().unchecked().isEmpty())&dagger; marks a price that no check looked at.@endif</p>
<div class="scroll"><div class="trades" style="--figures:${view.headings().size()}">
  <div class="heading"><span>verdict</span><span>product</span><span>type</span>@for(String heading : view.headings())<span class="n">${heading}</span>@endfor</div>
  @for(var trade : trades.subList(0, shown))
  @template.trade(view, trade)
  @endfor
  @if(shown < trades.size())
  <details class="more">
    <summary>${Figures.count(trades.size() - shown, "more product")}<span class="on-paper"> in index.html and results.xlsx</span></summary>
    @for(var trade : trades.subList(shown, opened))
    @template.trade(view, trade)
    @endfor
    @if(opened < trades.size())
    !{var further = view.furtherTrades();}
    <p class="aside">results.xlsx has the terms, checks and cash flows of the rest.</p>
    @template.rows(further, "figures further", 0, further.rows().size())
    @endif
  </details>
  @endif
</div></div>
