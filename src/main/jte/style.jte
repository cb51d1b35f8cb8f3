<%-- The page's style sheet, which is inlined so that the page is a single file. --%>@raw<style>
body { font: 14px/1.45 system-ui, sans-serif; color: #1b1f24; background: #fff; max-width: 66rem; margin: 2rem auto; padding: 0 1.25rem; }
header { border-bottom: 2px solid #1b1f24; padding-bottom: .6rem; }
header p, footer p { margin: .15rem 0; color: #4a525c; }
h1 { font-size: 1.5rem; margin: 0 0 .4rem; }
h2 { font-size: 1.1rem; margin: 1.6rem 0 .5rem; break-after: avoid; }
h3 { font-size: .9rem; margin: 0; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { text-align: left; vertical-align: top; padding: .2rem .9rem .2rem 0; border-bottom: 1px solid #e1e4e8; }
th { border-bottom-color: #1b1f24; }
tr, figure, .edit { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; }
.words:first-child, .short { white-space: nowrap; }
pre, code, .rule { font: 12.5px/1.5 ui-monospace, "DejaVu Sans Mono", monospace; white-space: pre-wrap; overflow-wrap: anywhere; }
.edit { border-left: 3px solid #c9ced6; padding-left: .8rem; margin: .8rem 0; }
.edit p { margin: .2rem 0; }
.flagged { border-color: #b45309; }
.flagged h3 { color: #7a4100; }
.sides { display: grid; grid-template-columns: 1fr 1fr; gap: 1.5rem; overflow-wrap: anywhere; }
.sides p:not(:last-child) { margin: 0; font-size: 12px; color: #4a525c; }
.sides > :first-child > :last-child { font: 12.5px/1.6 ui-monospace, "DejaVu Sans Mono", monospace; }
del { color: #a4161a; background: #fdecec; }
ins { color: #0b5394; background: #e6f0fa; }
p.flag { color: #7a4100; font-weight: 600; }
.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(20rem, 1fr)); gap: 1rem 1.5rem; margin-top: 1.4rem; }
.charts > :only-child { grid-column: 1 / -1; max-width: 38rem; }
@media (min-width: 46rem) { .charts { grid-template-columns: 1fr 1fr; } }
figure { margin: 0; }
figcaption { font-weight: 600; }
svg text { font-size: 13px; fill: #4a525c; }
svg .note { fill: #1b1f24; paint-order: stroke; stroke: #fff; stroke-width: 3; }
polyline { fill: none; stroke-width: 2; stroke-linejoin: round; }
.axis { stroke: #4a525c; stroke-width: 1; }
.grid { stroke: #e8eaed; }
.solid { stroke: #0b5394; stroke-width: 2.5; }
.dashed { stroke: #b45309; stroke-dasharray: 7 4; }
.dotted { stroke: #6b7280; stroke-dasharray: 2 4; }
.points { fill: #fff; stroke: #1b1f24; stroke-width: 1.5; }
.bars { fill: #6d9bc9; }
.timeline { margin-top: 1.4rem; }
.timeline > svg { max-width: 100%; }
.timeline .label { fill: #1b1f24; font-size: 12px; }
.period { fill: #fff; stroke: #4a525c; }
.fill0 { fill: #dbe9f7; } .fill1 { fill: #fbe7cf; } .fill2 { fill: #dff0dc; } .fill3 { fill: #ebe0f3; }
.legend { display: flex; flex-wrap: wrap; gap: 0 1rem; list-style: none; margin: 0; padding: 0; font-size: 12px; justify-content: center; }
.legend svg { width: 26px; height: 10px; margin-right: .35rem; }
footer { font-size: 12px; margin-top: 2rem; }
@media print { body { margin: 0; max-width: none; font-size: 11px; } .charts { grid-template-columns: 1fr 1fr; } }
</style>@endraw
