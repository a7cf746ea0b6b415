@import fmm.report.html.ScenarioView
@import fmm.report.table.Terms
@import fmm.report.table.TradeSummary
@param ScenarioView view
@param TradeSummary trade
!{var tables = view.tables(trade); String defaults = Terms.defaults(trade.trade());}
<details class="${view.printsOpen(trade) ? "trade missed" : "trade"}">
<summary><span>@if(trade.verdict().isPresent())@template.verdict(trade.verdict().get())@else<span class="verdict inconclusive">unchecked</span>@endif</span><span class="name">${trade.trade().name()}</span><span>${trade.type()}</span>@for(String figure : view.figures(trade))<span class="n">${figure}</span>@endfor</summary>
<div class="opened">
<p>${Terms.of(trade.trade())}. <span class="aside">@if(!defaults.isEmpty())By default: ${defaults}. @endif${view.labels(trade)}</span></p>
@template.table(tables.prices(trade))
@template.table(view.checks().each(trade.checks()), "prose")
@template.table(tables.fit(trade), "figures fitted", 12)
@template.table(tables.cashFlows(trade), "figures flows", 12)
</div>
</details>
