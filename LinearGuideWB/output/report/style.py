"""The report's style sheets. A browser and Qt's PDF share all that both understand."""

from __future__ import annotations

INKS = {"pass": "#14692e", "fail": "#b3120f", "incomplete": "#8a4b00"}
_PAPERS = {"pass": "#eaf6ed", "fail": "#fdeceb", "incomplete": "#fff1d6"}

DRAWINGS = """
.title, .mark { font-weight: bold; }
.curve { fill: none; stroke-width: 1.7; stroke-linejoin: round; }
.grid { stroke: #ddd; }
.limit { stroke: #333; stroke-dasharray: 3, 3; }
.zero { stroke: #555; }
.part { fill: #000; fill-opacity: 0.035; stroke: #999; stroke-width: 0.7; }
.rail { fill: #bbb; stroke: #555; stroke-width: 0.7; }
.block { fill: #b7d6ee; stroke: #0b4a80; }
.center { fill: #fff; stroke: #000; }
.drive { stroke: #009e73; stroke-width: 1.2; stroke-dasharray: 9, 3, 2, 3; }
.ring { fill: #fff; stroke: #009e73; stroke-width: 2; }
.point { fill: #d55e00; }
.force { fill: none; stroke: #d55e00; stroke-width: 1.7; }
.gravity { fill: none; stroke: #000; stroke-width: 1.3; }
.dimension { fill: none; stroke: #333; stroke-width: 0.6; }"""

_SHARED = """
p, ul { margin-top: 4px; margin-bottom: 4px; }
table { border-collapse: collapse; margin-top: 4px; margin-bottom: 4px; }
th, td { padding: 2px 5px; border-bottom: 1px solid #d5d5d5; text-align: left; vertical-align: top; }
th { border-bottom: 1px solid #111; vertical-align: bottom; }
td.n, .unbroken { white-space: nowrap; }
.total td { font-weight: bold; }
.small, .provenance { font-size: 11px; }
.origin, .provenance { color: #444; }
p.fail, .name { font-weight: bold; }
.put { color: #0b4a80; }
.verdict td { padding: 5px 10px; vertical-align: middle; color: #111; }
.sign td { padding: 10px 5px; border: 1px solid #777; }""" + "".join(
    f"""
.{status} {{ color: {ink}; }}
table.{status} td {{ background-color: {_PAPERS[status]}; border: 2px solid {ink}; }}
table.{status} strong {{ color: {ink}; font-size: 20px; white-space: nowrap; }}"""
    for status, ink in INKS.items()
)

# The headings are one level lower here.
PAPER = f"""{_SHARED}
h2 {{ margin: 0; }}
h3 {{ margin-top: 10px; margin-bottom: 2px; }}
h4 {{ margin-top: 8px; margin-bottom: 2px; }}
ul {{ -qt-list-indent: 0; margin-left: 16px; }}
td.half {{ padding: 0 4px; border-bottom: 0 none #fff; }}
.formula {{ margin: 3px 0 3px 50px; text-indent: -40px; }}"""

# The verdict stands on every printed page, so that no loose page passes for more than it is.
_PRINTED_VERDICTS = "".join(
    f"""
@page {status} {{ @bottom-left {{ content: "{status.upper()}"; color: {ink}; font: 8pt sans-serif; }} }}
article.is-{status} {{ page: {status}; }}"""
    for status, ink in INKS.items()
)

BROWSER = (
    _SHARED
    + DRAWINGS
    + _PRINTED_VERDICTS
    + """
@page {
  size: A4; margin: 12mm 10mm 14mm 15mm;
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; }
}
html { color-scheme: light; -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body {
  font: 12px/1.25 Arial, "Liberation Sans", Helvetica, sans-serif;
  color: #111; background: #fff; margin: 0; overflow-wrap: break-word;
}
@media screen {
  body { max-width: 200mm; margin: 0 auto; padding: 8mm 4mm; }
  article + article { margin-top: 20mm; }
}
article + article { break-before: page; }
h1 { font-size: 18px; margin: 0; }
h2 { font-size: 14px; margin: 12px 0 2px; }
h3 { font-size: 12px; margin: 8px 0 2px; }
h1, h2, h3, h2 + p, h3 + p, p:has(+ table) { break-after: avoid; }
tr, figure, .keep, .formula, li { break-inside: avoid; }
ul { padding-left: 16px; }
sub, sup { line-height: 0; }
table { width: 100%; }
td { overflow-wrap: anywhere; }
.n { text-align: right; font-variant-numeric: tabular-nums; }
.pair { display: flex; gap: 5mm; align-items: flex-start; }
.pair > figure { flex: 1; }
.formula { display: flex; gap: .4em; margin: .35em 0 .35em .5em; line-height: 1.6; }
.formula .name { flex: 0 0 3em; text-align: right; }
figure { margin: .6em 0; }
figure > svg { display: block; width: 100%; }
svg text { font-size: 11px; }
svg .mark, svg .span { paint-order: stroke; stroke: #fff; stroke-width: 2.5px; }"""
)
