import { PALETTES } from '../../display/palette.ts';

const { text, muted, border, accent, warning, backdrop, producer, injector } = PALETTES.light;

/** The report is a sheet of paper, so it has no dark theme. Its fonts are the reader's own. */
export const STYLE = `
*{box-sizing:border-box}
html{background:${backdrop};color:${text};font:14px/1.45 Inter,system-ui,sans-serif;-webkit-print-color-adjust:exact;print-color-adjust:exact}
body{max-width:1000px;margin:0 auto;padding:44px 52px;background:#fff;overflow-wrap:anywhere}
h1,h2,h3,h4{line-height:1.2;break-after:avoid}
h1{margin:.15em 0 .25em;font-size:2.1rem}
h2{margin:2em 0 .7em;padding-bottom:.3em;border-bottom:2px solid ${text};font-size:1.5rem}
h3{margin:1.8em 0 .6em;color:${accent};font-size:1.2rem}
h4{margin:1.6em 0 .6em;padding-bottom:.25em;border-bottom:1px solid ${border};font-size:1.05rem}
p{margin:.6em 0}
a{color:${accent}}
small,.note,header p,dt{color:${muted}}
small{display:block;font-size:.85rem;font-weight:400}
header p{margin:0}
nav ol{display:flex;flex-wrap:wrap;gap:.2em 1.6em;margin:1.2em 0 0;padding:0;list-style:none}
.lead{font-size:1.15rem}
.note{margin:.35em 0;font-size:.88rem}
.caveat{padding:.5em .8em;border-left:3px solid ${warning};background:#fdf6e3;white-space:pre-line;break-inside:avoid}
.flag{color:${warning};font-weight:600}
.pair{display:grid;grid-template-columns:repeat(2,minmax(0,1fr));gap:1.2em 2.2em;align-items:start;margin:1em 0}
figure{margin:0;break-inside:avoid}
figcaption,caption{padding-bottom:.2em;font-weight:600;text-align:left}
dl{margin:0}
dl div{display:flex;justify-content:space-between;gap:1.2em;padding:.2em 0;border-bottom:1px solid ${border};break-inside:avoid}
dd{margin:0;text-align:right}
table{width:100%;margin:.9em 0;border-collapse:collapse;font-size:.93rem}
table,dd{font-variant-numeric:tabular-nums}
caption,thead{break-after:avoid}
tr{break-inside:avoid}
th,td{padding:.25em .5em;border-bottom:1px solid ${border};text-align:right;vertical-align:baseline}
td{white-space:nowrap}
thead th{border-bottom-color:${muted};vertical-align:bottom;overflow-wrap:normal}
tbody th{min-width:6em;font-weight:500}
tbody th,.prose{text-align:left;white-space:normal}
.prose{min-width:5.5em}
tr>:not(.prose,[scope=row])+.prose{padding-left:1.6em}
#summary tbody th{min-width:10em}
#summary td.prose{min-width:9.5em}
#comparison table{table-layout:fixed}
thead .prose,thead .named{overflow-wrap:anywhere}
tr>:first-child{padding-left:0}
tr>:last-child{padding-right:0}
ul{margin:.5em 0;padding-left:1.2em}
.legend{display:flex;flex-wrap:wrap;gap:0 1.1em;margin:.1em 0 0;padding:0;font-size:.85rem;list-style:none}
.legend li{display:flex;align-items:baseline}
.drawing{display:block;width:100%}
.swatch{flex:none;width:1.9em;height:.8em;margin-right:.35em}
.sparkline{width:7.5em;height:1.5em;vertical-align:middle}
text{fill:${muted};font-size:10px}
image{image-rendering:pixelated}
.rule,.curve,.faded,.dots,.path{fill:none;stroke-linejoin:round;stroke-linecap:round}
.rule{stroke:#d3d8df;stroke-width:.7}
.curve{stroke-width:1.5}
.curve[stroke-dasharray]{stroke-linecap:butt}
.faded{stroke-width:.7;opacity:.6}
.dots{stroke-width:3.2}
.ring{fill:#fff;stroke-width:1.3}
.band{opacity:.22}
.arrow{opacity:.85}
.path{stroke:${text};stroke-width:1.3}
.producer,.injector{stroke:#fff;stroke-width:1}
.producer{fill:${producer}}
.injector{fill:${injector}}
.name{fill:${text};stroke:#fff;stroke-width:2.4;stroke-linejoin:round;paint-order:stroke;font-size:9px;font-weight:600}
@media screen and (max-width:760px){body{padding:20px}.pair{grid-template-columns:minmax(0,1fr)}}
@page{margin:16mm 14mm;@bottom-right{content:counter(page) " / " counter(pages);color:${muted};font:8pt system-ui,sans-serif}}
@media print{
html{background:none;font-size:8.6pt}
body{max-width:none;padding:0}
a{color:inherit;text-decoration:none}
#summary+section{break-before:page}
#summary+section h2{margin-top:0}
.legend,.note{break-before:avoid}
}
`;
