import { Html } from "./html.ts";

export const style = new Html(`
body { margin: 0 auto; padding: 1.5rem; max-width: 80rem; font: 15px/1.45 system-ui, sans-serif; color: #1c2024; background: #fff; }
h1 { margin: 0 0 .4rem; font-size: 1.7rem; }
h2 { margin: 2.6rem 0 .3rem; padding-top: 1.2rem; border-top: 1px solid #d8dce0; font-size: 1.25rem; }
p { margin: .3rem 0; max-width: 60rem; }
h2, p, thead th { overflow-wrap: break-word; }
h3 { margin: 0 0 .2rem; font-size: 1rem; }
code { font-size: 13px; }
.warning { padding: .3rem .6rem; border-radius: 3px; background: #fdf0cf; color: #6b4500; }
a { color: inherit; }
small, .aside, .scale p { color: #5b636b; font-size: 13px; font-weight: normal; }
.columns { display: flex; flex-wrap: wrap; gap: 1rem 2rem; align-items: flex-start; margin: 1rem 0; }
/* A shadow at the right edge shows for as long as there is more to scroll to. */
.scroll { overflow-x: auto; max-width: 100%; background: linear-gradient(to left, #fff 50%, #fff0) right / 3rem 100% no-repeat local, linear-gradient(to left, #0004, #0000) right / 1rem 100% no-repeat; }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: .25rem .4rem; text-align: right; }
td, tbody th { white-space: nowrap; border-top: 1px solid #eceef0; }
thead th { max-width: 7rem; vertical-align: bottom; font-weight: 600; }
tbody th { font-weight: normal; }
.text, tbody th { text-align: left; }
.overview { margin-top: 1rem; }
.overview .verdict { display: block; width: fit-content; margin-left: auto; font-size: 11px; }
.overview td, .overview th { padding-inline: .3rem; }
.overview td.text { white-space: normal; line-height: 1.1; }
.absent { color: #a6adb4; }
.swatch { display: inline-block; width: .7em; height: .7em; margin-right: .45em; border-radius: 2px; }
.verdict { padding: 0 .4em; border-radius: 3px; background: #b42318; color: #fff; font-size: 12px; }
.verdict.ok { background: #e3f1e7; color: #17602f; }
.verdict.coarse { background: #fdf0cf; color: #6b4500; }
.verdict.checkerboards, .verdict.hourglasses { background: #6b3fa0; }
.verdict.failed { background: #3d444b; }
figure { margin: 0; }
figcaption { font-size: 13px; }
.columns figure { flex: 1 1 24rem; max-width: 520px; }
.scale { display: flex; flex-wrap: wrap; gap: 0 1.5rem; margin: 1rem 0 .6rem; }
.gallery { display: grid; grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr)); gap: 1rem; }
.gallery.wide { grid-template-columns: repeat(auto-fill, minmax(min(32rem, 100%), 1fr)); }
.gallery svg { display: block; width: 100%; max-height: 15rem; margin-bottom: .2rem; }
@media (max-width: 40rem) { body { padding: .8rem; } tbody th small { display: block; } }
.plots { display: flex; flex-wrap: wrap; gap: .8rem 1.2rem; margin: 1rem 0; }
.plots figure { width: 440px; max-width: 100%; }
.plots figure > svg { max-width: 100%; height: auto; }
#sweep .plots figure { width: 400px; overflow-wrap: anywhere; }
#sweep thead th { max-width: 14rem; }
#sweep .scroll { margin: 1rem 0; }
summary { cursor: pointer; color: #5b636b; font-size: 13px; }
.modes svg { width: 2.6rem; vertical-align: middle; }
.mode { fill: none; stroke: #1c2024; stroke-width: 4; stroke-linejoin: round; }
.rest { fill: #e4e7ea; }
.cells path { stroke: #1c202466; stroke-width: .5px; stroke-linejoin: round; vector-effect: non-scaling-stroke; }
`);
