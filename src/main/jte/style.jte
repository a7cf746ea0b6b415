<style>
body { font: 15px/1.45 system-ui, sans-serif; color: #1b2430; background: #fff; max-width: 1120px; margin: 1.2rem auto; padding: 0 1rem; }
h1 { font-size: 1.7rem; margin: 0 0 .3rem; }
h2 { font-size: 1.2rem; margin: 1.8rem 0 .4rem; overflow-wrap: anywhere; }
h3 { font-size: 1rem; margin: 1.3rem 0 .3rem; }
a { color: #14508c; }
code { font-size: .85rem; }
summary { cursor: pointer; color: #14508c; }
.lead { font-size: 1.1rem; margin: 0; }
.aside { color: #556070; font-size: .88rem; font-weight: normal; }
.scenario, .appendix { border-top: 2px solid #d5dae1; margin-top: 2rem; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-size: .88rem; margin: .4rem 0; }
th, td { text-align: left; vertical-align: top; padding: .22rem .8rem .22rem 0; border-bottom: 1px solid #e4e8ed; }
th { color: #556070; font-weight: 600; }
table.figures td { font-variant-numeric: tabular-nums; white-space: nowrap; }
table.prose { width: 100%; }
table.prose td { overflow-wrap: break-word; max-width: 40rem; }
.n { text-align: right; font-variant-numeric: tabular-nums; }
td.n, span.n { white-space: nowrap; }
table.totals tr:last-child td { font-weight: 600; border-top: 1px solid #556070; }
table.totals td, table.totals th { min-width: 4.5rem; }
p, li, .tiles span { overflow-wrap: anywhere; }
.tiles { display: flex; flex-wrap: wrap; gap: .7rem; margin: .8rem 0; }
.tiles > div { flex: 1 1 14rem; border: 1px solid #d5dae1; border-radius: .4rem; padding: .5rem .8rem; font-size: .88rem; }
.tiles strong { display: block; font-size: 1.35rem; }
.warnings { margin: .6rem 0; padding: .4rem .8rem; background: #fdf0cf; border-left: 4px solid #7a4d00; }
.warnings table { margin: 0; }
figure.strips { width: auto; }
.strip { display: grid; grid-template-columns: minmax(0, 5fr) 6fr 20rem 8rem; column-gap: 1rem; align-items: center; font-size: .88rem; padding: .1rem 0; }
.strip .name { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.line { position: relative; height: 1.2rem; background: linear-gradient(#d5dae1, #d5dae1) center / 100% 1px no-repeat; }
.line i { position: absolute; font-style: normal; }
.band { top: 0; bottom: 0; background: #cfe0f3; border: solid #6d9fd4; border-width: 0 1px; box-sizing: border-box; }
.bar { top: 42%; height: 16%; background: #1b2430; }
.mark { transform: translateX(-50%); line-height: 1.2rem; font-size: .8rem; }
.ranges .line { margin: .5rem 0; }
.mark.outside { top: -.7rem; }
.heat td, .heat th { text-align: center; padding: .2rem .4rem; border: 1px solid #fff; font-size: .78rem; font-variant-numeric: tabular-nums; }
.trades { font-size: .86rem; min-width: calc(20rem + var(--figures) * 6.6rem); }
.trades .heading, .trade > summary { display: grid; grid-template-columns: 7.4rem minmax(6rem, 1.3fr) 4.6rem repeat(var(--figures), minmax(6rem, 1fr)); column-gap: .5rem; padding: .22rem 0; border-bottom: 1px solid #e4e8ed; color: inherit; break-inside: avoid; }
.trades .heading { color: #556070; font-weight: 600; break-after: avoid; }
.trades .heading span, .trade .name { overflow-wrap: anywhere; white-space: normal; }
.trade .name { color: #14508c; }
.trade .name::before { content: "\25B8  "; }
.trade[open] > summary .name::before { content: "\25BE  "; }
.trade[open] > summary, .trade > summary:hover { background: #f3f6f9; }
.opened { padding: 0 0 .8rem 1rem; border-left: 3px solid #d5dae1; }
tr:has(+ .remark) td { border: 0; }
.remark { break-before: avoid; font-style: italic; }
.verdict { font-weight: 600; white-space: nowrap; padding: .05em .45em; border-radius: .3em; }
.pass { color: #14632e; fill: #14632e; }
.fail { color: #a3171c; fill: #a3171c; }
.inconclusive { color: #7a4d00; fill: #7a4d00; }
.verdict.pass { background: #dff3e4; }
.verdict.fail { background: #fbe0e1; }
.verdict.inconclusive { background: #fdf0cf; }
svg { max-width: 100%; height: auto; font-size: 13px; fill: #1b2430; }
svg .small { font-size: 11px; fill: #556070; }
.judged { fill: #cfe0f3; }
.plain { fill: #6d9fd4; }
.price { fill: #1b2430; stroke: #1b2430; stroke-width: 1.5; }
.grid { stroke: #e4e8ed; }
h4 { font-size: .92rem; margin: 1rem 0 .2rem; overflow-wrap: anywhere; }
figure { margin: 0; width: 520px; max-width: 100%; break-inside: avoid; }
figure.full { width: 900px; }
figcaption { color: #556070; font-size: .82rem; }
.study, .pictures { display: flex; flex-wrap: wrap; column-gap: 1rem; align-items: flex-start; }
.study table { font-size: .8rem; }
.study { align-items: center; break-inside: avoid; }
.steps { list-style: none; padding: 0; margin: .3rem 0; overflow-wrap: anywhere; }
.steps table { margin-left: 2rem; }
.notes, .assumed { margin: .3rem 0; padding-left: 1.4rem; }
.series { stroke: currentColor; fill: none; stroke-width: 1.6; }
.series .markers { fill: #fff; stroke-dasharray: none; }
.series .bars { stroke-width: 1; stroke-dasharray: none; }
.s0 { color: #14508c; }
.s0 .markers { fill: currentColor; }
.s1 { color: #b3541e; stroke-dasharray: 7 3; }
.s2 { color: #2e7d5b; stroke-dasharray: 2 3; }
.s3 { color: #6b3fa0; stroke-dasharray: 9 3 2 3; }
.series.guide { color: #717b89; stroke-width: 1; stroke-dasharray: none; }
.surface polygon { stroke: #14508c; stroke-width: .4; }
.surface polyline { fill: none; stroke: #c5ccd6; }
.on-paper { display: none; }
svg.intervals { min-width: 640px; }
.study > * { max-width: 100%; }
@media screen and (max-width: 760px) {
  .strip { grid-template-columns: minmax(0, 1fr) auto; padding: .3rem 0; }
  .strip .line { grid-column: 1 / 3; order: 3; margin: 0 .4rem; }
  .strip .name { grid-column: 1 / 3; }
  .strip .n { text-align: left; }
  table.prose:not(.legend, .checks) tr { display: flex; flex-wrap: wrap; border-bottom: 1px solid #e4e8ed; }
  table.prose:not(.checks) :is(td, th) { border: 0; min-width: 0; overflow-wrap: anywhere; }
  table.prose:not(.checks) td:empty, table.totals :is(td, th):nth-child(4), table.totals :is(td, th):nth-child(6) { display: none; }
  table.totals td, table.totals th { min-width: 0; padding-right: .4rem; font-size: .78rem; }
  .trades { min-width: 0; }
  .trades .heading, .trade > summary { grid-template-columns: 7.4rem minmax(0, 1fr) auto; }
  :is(.trades .heading, .trade > summary) > :nth-child(n + 3):not(:nth-last-child(2)) { display: none; }
}
@page { margin: 14mm; }
@media print {
  html { font-size: 11.5px; }
  body { font-size: 1rem; margin: 0; padding: 0; max-width: none; print-color-adjust: exact; }
  a, summary { color: inherit; text-decoration: none; }
  h2, h3, h4 { break-after: avoid; }
  tr, li { break-inside: avoid; }
  figure { width: 47%; }
  figure.full { width: 100%; }
  .study { flex-wrap: nowrap; }
  .study figure { flex: none; }
  .scenario + .scenario { break-before: page; border: 0; margin: 0; }
  .scroll { overflow: visible; }
  table.figures td:not(.n) { white-space: normal; }
  .trades { min-width: 0; font-size: .8rem; }
  .trades .heading, .trade > summary { grid-template-columns: 6.4rem minmax(5rem, 1fr) 4rem repeat(var(--figures), minmax(0, 1fr)); column-gap: .3rem; }
  .trade .name::before, .on-screen, .trade:not([open]) table.flows, .trade:not([open]) table.fitted, .trade:not([open]) details { display: none; }
  .printed::details-content, .missed::details-content { content-visibility: visible; }
  .printed > summary { font-weight: 600; list-style: none; margin-top: .6rem; break-after: avoid; }
  details:not([open]) .on-paper { display: inline; }
}
</style>
