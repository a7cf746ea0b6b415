<style>
body { font: 15px/1.45 system-ui, sans-serif; color: #1b2430; background: #fff; max-width: 1120px; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.7rem; margin-bottom: .3rem; }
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
table.checks td:nth-child(5) { white-space: nowrap; }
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
.study, .pictures, .beside { display: flex; flex-wrap: wrap; column-gap: 1rem; align-items: flex-start; }
.study table { font-size: .8rem; }
.study { align-items: center; break-inside: avoid; }
.beside > div { max-width: 100%; }
.beside .wide { flex: 1 1 18rem; min-width: 0; }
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
@page { margin: 14mm; }
@media print {
  html { font-size: 11.5px; }
  body { font-size: 1rem; margin: 0; padding: 0; max-width: none; print-color-adjust: exact; }
  a, summary { color: inherit; text-decoration: none; }
  h2, h3, h4 { break-after: avoid; }
  tr, li { break-inside: avoid; }
  figure { width: 47%; }
  .scenario { break-before: page; border: 0; margin: 0; }
  .scroll { overflow: visible; }
  table.figures td { white-space: normal; }
  details:not([open]) .on-paper { display: inline; }
}
</style>
