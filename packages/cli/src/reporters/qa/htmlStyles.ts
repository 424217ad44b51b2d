import { markup } from './markup.ts';

export const STYLES = markup`
:root { color-scheme: light dark;
  --canvas: light-dark(#fafafa, #0a0a0c); --surface: light-dark(#fff, #121215); --subtle: light-dark(#f4f4f5, #1c1c21);
  --line: light-dark(#e8e8eb, #25252b); --ink: light-dark(#18181b, #ededf0); --muted: light-dark(#62626c, #9e9ea9);
  --accent: light-dark(#4f46d6, #a39fff); }
.good { --tone: light-dark(#11713f, #52d08f); --soft: light-dark(#e7f7ee, #0f271b); --fill: #28ad6d }
.warning { --tone: light-dark(#8f5400, #efb44e); --soft: light-dark(#fdf3df, #2c2110); --fill: #e39a12 }
.error { --tone: light-dark(#c0222b, #ff8b8b); --soft: light-dark(#fdeded, #321618); --fill: #e5484d }
.info { --tone: var(--accent); --soft: light-dark(#efeeff, #1f1d3d); --fill: #7d77f7 }
* { box-sizing: border-box; margin: 0 }
body { background: var(--canvas); color: var(--ink); font: 14px/1.55 system-ui, sans-serif }
main { max-width: 68rem; margin: auto; padding: 2.5rem 1.25rem 4rem }
h1 { font-size: 1.6rem; letter-spacing: -.02em; overflow-wrap: anywhere }
h2 { font-size: 1rem; margin: 2.25rem 0 .75rem }
a { color: inherit; text-underline-offset: 3px; text-decoration-color: var(--muted) }
code { font: 12.5px/1.6 ui-monospace, monospace; overflow-wrap: anywhere }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px }
.muted, dt, thead th { color: var(--muted) }
.card { background: var(--surface); border: 1px solid var(--line); border-radius: 10px; overflow-x: auto }
.badge { background: var(--soft); color: var(--tone); border-radius: 6px; padding: 1px 8px; font-size: 12px; font-weight: 600; white-space: nowrap }
.verdict { margin: 1.25rem 0 }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); gap: .75rem }
.figures div { padding: .9rem 1.1rem }
.figures dd { font-size: 1.6rem; font-weight: 600; letter-spacing: -.02em; display: flex; align-items: center; gap: .6rem }
.notes { padding: .75rem 1rem .75rem 2rem; margin-top: .75rem }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; white-space: nowrap }
th, td { padding: .5rem 1rem; text-align: right; font-weight: 400 }
th:first-child { text-align: left }
thead th { font-size: 12px }
tbody th .wide { margin-left: .5rem }
tbody tr, details + details, .findings li, .more { border-top: 1px solid var(--line) }
.bar { display: inline-block; width: 7rem; height: 6px; margin-right: .5rem; border-radius: 3px; vertical-align: middle;
  background: linear-gradient(to right, var(--fill) var(--share), var(--subtle) 0) }
.share { display: inline-block; width: 2.6rem }
summary { padding: .7rem 1rem; cursor: pointer }
summary:hover { background: var(--subtle) }
summary .badge { margin-left: .4rem }
.findings { list-style: none; padding: 0 }
.findings li { padding: .9rem 1rem; display: grid; gap: .4rem; overflow-wrap: anywhere; content-visibility: auto; contain-intrinsic-size: auto 9rem }
.where { display: flex; flex-wrap: wrap; gap: .2rem .6rem; align-items: baseline }
.where :last-child { margin-left: auto }
.texts { display: grid; grid-template-columns: 5.5rem minmax(0, 1fr); gap: .2rem .5rem; padding: .6rem .75rem; border-radius: 8px; background: var(--subtle) }
.texts dt { font-size: 12px; line-height: 1.8 }
.texts dd { white-space: pre-wrap; justify-self: start }
.more, .empty { padding: .9rem 1rem }
@media (max-width: 40rem) { .bar, .wide { display: none } th, td { padding: .5rem .45rem } tbody th { white-space: normal } .figures { grid-template-columns: repeat(3, 1fr) } .figures div { padding: .7rem } .figures dd { font-size: 1.25rem; gap: .3rem } .texts { grid-template-columns: minmax(0, 1fr) } .where :last-child { margin: 0 } }
`;
