import { Html } from './html';

/** For a screen and for A4 or Letter alike. Each trip's section sets its colour as `--trip`. */
export const STYLE = new Html(`
@page { margin: 15mm 15mm 17mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; color: #566070; } }
* { box-sizing: border-box; }
html { color-scheme: light; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { max-width: 780px; margin: 32px auto; padding: 0 16px; background: #fff; color: #171c24; overflow-wrap: anywhere;
  font: 13px/1.4 Inter, system-ui, "Segoe UI", Helvetica, Arial, sans-serif; font-variant-numeric: tabular-nums; }
h1 { margin: 0; font-size: 2em; letter-spacing: -0.01em; }
h2 { margin: 0 0 6px; padding-top: 8px; border-top: 3px solid var(--trip, #171c24); font-size: 1.4em; }
h3 { margin: 0 0 3px; color: #566070; font-size: 0.85em; letter-spacing: 0.05em; text-transform: uppercase; }
h2, h3, thead, header { break-after: avoid; }
section { margin-top: 32px; }
p, ul { margin: 4px 0; }
ul { padding-left: 18px; }
code { font: 0.88em ui-monospace, Consolas, monospace; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 2px 6px; border-bottom: 1px solid #dadee4; text-align: left; vertical-align: top; overflow-wrap: break-word; }
th { color: #566070; font-size: 0.9em; font-weight: 400; vertical-align: bottom; }
:is(th, td):first-child { padding-left: 0; }
:is(th, td):last-child { padding-right: 0; }
td.l { overflow-wrap: anywhere; }
td:first-child { min-width: 8.5em; }
td small { display: block; color: #566070; }
time { white-space: nowrap; }
tr, svg, li, header, .block, .map { break-inside: avoid; }
.block:has(tr:nth-child(16)) { break-inside: auto; }
.r, .b { text-align: right; }
td.r, td.b { white-space: nowrap; }
td.b { font-weight: 600; }
.muted { color: #566070; }
.warnings { color: #855400; }
.headline { margin: 0; color: var(--trip); font-size: 2em; font-weight: 600; line-height: 1.2; }
.block, .charts, .map { margin-top: 12px; }
.pair, .charts { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 4px 24px; align-items: start; }
.charts { break-inside: avoid; }
.small { font-size: 0.88em; }
.equation { margin: 8px 0; font: italic 1.15em Georgia, "Times New Roman", serif; text-align: center; }
svg { display: block; width: 100%; font-size: 11px; }
svg text { fill: #566070; }
svg .title { fill: #171c24; font-weight: 600; }
svg .grid { fill: none; stroke: #dadee4; stroke-width: 0.7; }
svg .zero { stroke: #8a94a2; stroke-width: 0.7; }
svg .line { fill: none; stroke: var(--trip); stroke-width: 1.5; stroke-linejoin: round; }
svg .mark { fill: var(--trip); stroke: var(--trip); stroke-width: 1.3; }
svg .open { fill: #fff; }
.map .sea { fill: #e3ebf2; }
.map .land { fill: #fbfaf6; }
.map :is(.border, .river) { fill: none; stroke: #b4bcc7; stroke-width: 0.5; stroke-linejoin: round; }
.map .river { stroke: #b3cbe0; stroke-width: 0.8; }
.map .lake { fill: #d8e5f0; stroke: #b3cbe0; stroke-width: 0.5; }
.map .places * { fill: #566070; font-size: 9px; stroke-opacity: 0.7; }
.map .grid { stroke: #c9d2db; stroke-width: 0.4; }
.map .line { stroke-width: 2; }
.map .filled { stroke-dasharray: 4 4; }
.map .estimated { stroke-dasharray: 12 4; }
.map .master { fill: none; stroke: #171c24; stroke-width: 1.4; }
.map text { fill: #171c24; stroke: #fff; stroke-width: 2.5; stroke-linejoin: round; paint-order: stroke; font-size: 10px; }
@media print {
  body { max-width: none; margin: 0; padding: 0; font-size: 9pt; }
  section { margin-top: 24px; }
}
`);
