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
.scenario { border-top: 2px solid #d5dae1; margin-top: 2rem; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-size: .88rem; margin: .4rem 0; }
th, td { text-align: left; vertical-align: top; padding: .22rem .8rem .22rem 0; border-bottom: 1px solid #e4e8ed; }
th { color: #556070; font-weight: 600; }
table.figures td { font-variant-numeric: tabular-nums; white-space: nowrap; }
table.prose { width: 100%; }
table.prose td { overflow-wrap: break-word; }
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
.study { display: flex; flex-wrap: wrap; gap: 1rem; align-items: flex-start; break-inside: avoid; }
.series { stroke: currentColor; fill: currentColor; stroke-width: 1.6; }
.series polyline { fill: none; }
.series circle { stroke: none; }
.rms { color: #14508c; stroke-width: 2.6; }
.max { color: #b3541e; stroke-dasharray: 7 3; }
.at-price { color: #2e7d5b; stroke-dasharray: 2 3; }
.guide { color: #8892a0; stroke-width: 1; }
.guide circle { display: none; }
</style>
