const BASE = `
:host { all: initial !important; display: contents !important; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
.panel, .launcher, .overlay {
  --page: #0e1424; --card: #171f35; --raised: #232e4b; --line: #313e61; --text: #eef2fb; --muted: #9daacb;
  --accent: #ffc247; --on-accent: #241a02; --bad: #ff8f8f;
  font: 13px/1.4 var(--able-inspector-font, system-ui, sans-serif);
  font-variant-numeric: tabular-nums;
  color: var(--text); color-scheme: dark; accent-color: var(--accent);
  scrollbar-color: var(--line) transparent; direction: ltr;
}
h2, h3, p { margin: 0; font-size: inherit; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -1px; }
button, input, select, textarea { font: inherit; color: inherit; min-width: 0; margin: 0; }
button { flex: none; height: 30px; padding: 0 11px; border: 0; border-radius: 8px; background: var(--raised);
  font-weight: 600; cursor: pointer; }
button:hover { background: var(--line); }
button:disabled, [aria-disabled=true] { opacity: .4; cursor: default; }
button[aria-pressed=true] { background: var(--accent); color: var(--on-accent); }
.danger { color: var(--bad); }
.icon { display: grid; place-items: center; width: 30px; padding: 0; }
svg { width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.8; stroke-linecap: round;
  stroke-linejoin: round; }
input:not([type]), [type=search], select, textarea { flex: 1; width: 0; min-height: 28px; padding: 4px 8px;
  border: 1px solid var(--line); border-radius: 7px; background: var(--page); }
textarea { field-sizing: content; max-height: 120px; resize: vertical; }
::placeholder { color: var(--muted); opacity: .8; }
[aria-invalid] { border-color: var(--bad) !important; outline-color: var(--bad); }
[type=checkbox] { flex: none; width: 15px; height: 15px; cursor: pointer; }
[type=range] { flex: 1.5; width: 0; cursor: pointer; }
[type=color] { flex: none; width: 34px; height: 28px; padding: 0; border: 0; background: none; cursor: pointer; }
`;

const PANEL = `
.panel { display: flex; flex-direction: column; width: 100%; height: 100%; overflow: hidden;
  border: 1px solid var(--line); border-radius: 14px; background: var(--page); }
.floating { position: fixed; z-index: 2147483646; right: 12px; box-shadow: 0 8px 32px #0008; }
.panel.floating { top: 12px; width: 340px; height: calc(100dvh - 24px); max-height: 900px; }
.launcher { bottom: 12px; }
header, .row, .inputs, .system label, .query { display: flex; align-items: center; gap: 6px; }
h2, h3, .system label > [title], .query > [title], .field > span { flex: 1; min-width: 0; overflow: hidden;
  text-overflow: ellipsis; white-space: nowrap; }
h2 { font-size: 15px; }
header { gap: 8px; }
header .icon { background: none; color: var(--muted); }
.panel > header { padding: 8px 8px 8px 10px; background: var(--card); }
[role=tablist] { display: flex; flex: 1; gap: 2px; }
[role=tab] { background: none; color: var(--muted); }
[role=tab][aria-selected=true] { background: var(--raised); color: var(--accent); }
.page { flex: 1; min-height: 0; padding: 10px; overflow-y: auto; scrollbar-width: thin; overscroll-behavior: contain; }
.page > * + * { margin-top: 10px; padding-top: 10px; border-top: 1px solid var(--line); }
.stack { display: flex; flex-direction: column; gap: 7px; }
.row > :is(input, select) { height: 30px; }
.note, .figure, .query, .field > span { color: var(--muted); }
.card { padding: 3px 10px; border-radius: 10px; background: var(--card); }
.card > header { min-height: 30px; }
.card > header .icon { margin-right: -7px; }
.card > :last-child:not(header) { margin-bottom: 7px; }
.field { display: grid; grid-template-columns: 30% minmax(0, 1fr); align-items: center; column-gap: 8px; margin-top: 3px; }
.inputs { min-height: 28px; }
.pair { display: flex; align-items: center; gap: 6px; margin: 2px -7px 2px 0; }
.pair .target { flex: 1; min-width: 0; overflow: hidden; text-align: left; text-overflow: ellipsis; white-space: nowrap; }
.pair .icon { background: none; color: var(--muted); }
.stack:empty { display: none; }
.field:has(.links) > span { white-space: normal; overflow-wrap: anywhere; }
.links { display: flex; flex-wrap: wrap; gap: 4px; }
.links button { height: 24px; padding: 0 7px; }
.error { grid-column: 1 / -1; color: var(--bad); overflow-wrap: anywhere; }
.error:not(:empty) { padding: 4px 0; }
.problem:not(:empty) { max-height: 30%; padding: 8px 12px; overflow: auto; background: #3a1d2b; }
.list { overflow-y: auto; border-radius: 10px; background: var(--card); scrollbar-width: thin;
  overflow-anchor: none; outline-offset: 1px; }
.rows { position: sticky; top: 0; }
[role=option] { display: flex; align-items: center; gap: 7px; padding: 0 10px; white-space: nowrap;
  cursor: pointer; }
[role=option] > :is(span, i) { overflow: hidden; text-overflow: ellipsis; }
[role=option] i { flex: 1; color: var(--muted); font-size: 12px; font-style: normal; }
[role=option] span:empty { display: none; }
[role=option]:hover, [role=option][aria-selected=true] { background: var(--raised); }
[role=option][aria-selected=true] { color: var(--accent); }
.off > * { opacity: .55; }
.system { padding: 5px 0; border-top: 1px solid var(--raised); }
.system label { gap: 8px; cursor: pointer; }
.system .figure { flex: none; }
.system label .figure { color: var(--text); }
.share { height: 2px; margin: 2px 0 2px 23px; background: var(--accent); transform-origin: left; }
.query { padding-left: 23px; font-size: 12px; }
.time { padding: 10px 10px 8px; background: var(--card); }
.time p { flex: 1; text-align: right; color: var(--muted); }
.time b { margin-right: 8px; color: var(--text); }
.time .past { color: var(--accent); }
.time input { display: block; width: 100%; height: 24px; margin-top: 6px; }
@media (max-width: 600px) {
  .panel.floating { inset: auto 0 0; width: 100%; height: 58dvh; border-radius: 14px 14px 0 0; }
}
@media (pointer: coarse) {
  input, select, textarea { font-size: 16px; }
  [type=checkbox] { position: relative; width: 24px; height: 24px; }
  [type=checkbox]::before { content: ''; position: absolute; inset: -10px; }
  button, .links button, .row > :is(input, select), .inputs, .system label, .inputs > :not([type=checkbox]), .time input { min-height: 44px; }
  button, .icon { min-width: 44px; }
  [role=tab] { padding: 0 7px; }
  .panel > header { padding-block: 4px; }
  /* One row, since a phone has little height to spare. */
  .time { display: grid; grid-template: 52px / repeat(3, auto) minmax(0, 1fr); align-items: center; column-gap: 6px; padding-block: 4px; }
  .time .row { display: contents; }
  .time :is(p, input) { grid-area: 1 / 4; }
  .time p { align-self: start; font-size: 12px; white-space: nowrap; }
  .time input { margin-top: 8px; }
  /* Clear of the touch controls, which lie along the bottom. */
  .launcher { bottom: calc(50% - 22px); right: 0; border-radius: 8px 0 0 8px; opacity: .85; }
}
@media (forced-colors: active) {
  button, .card, .list { border: 1px solid; }
  [aria-selected=true], [aria-pressed=true] { text-decoration: underline; }
}
`;

const OVERLAY = `
.overlay { position: fixed; z-index: 2147483645; overflow: hidden; pointer-events: none; }
.picking { pointer-events: auto; cursor: crosshair; box-shadow: inset 0 0 0 2px var(--accent); }
.highlight { position: absolute; translate: -50% -50%; border: 2px solid var(--accent); border-radius: 6px;
  box-shadow: 0 0 0 1.5px #000a, inset 0 0 0 1.5px #000a; }
.tag { position: absolute; translate: -50% calc(-100% - 4px); padding: 0 6px; border-radius: 5px;
  background: var(--accent); color: var(--on-accent); font-size: 12px; font-weight: 700; }
`;

/**
 * Wraps elements so that the page's styles and theirs never meet. The sheet is constructed, which a content security
 * policy allows where it would refuse a style element.
 */
export function isolate(tag: string, ...children: HTMLElement[]): HTMLElement {
  const host = document.createElement(tag);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(BASE + PANEL + OVERLAY);
  const shadow = host.attachShadow({ mode: 'open' });
  shadow.adoptedStyleSheets = [sheet];
  shadow.append(...children);
  return host;
}
