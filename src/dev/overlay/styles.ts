// An important rule on `:host` beats every rule of the page, and `all` stops what is inherited.
export const styles = `
:host { all: initial !important; position: fixed !important; z-index: 2147483647 !important }
:host::before, :host::after, :host::backdrop { display: none !important }
@media print { :host { display: none !important } }
* { box-sizing: border-box }
[hidden] { display: none !important }
.overlay {
  --back: light-dark(#fff, #1c1f26); --text: light-dark(#1c1f26, #e8eaf0);
  --faint: light-dark(#565d6d, #aab1c0); --line: light-dark(#d3d7e0, #414757);
  --accent: light-dark(#5b2fc9, #c4adff); --tint: light-dark(#eee8ff, #352c52);
  color-scheme: light dark; color: var(--text); direction: ltr;
  font: 13px/1.4 system-ui, sans-serif;
}
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px }
button, input {
  font: inherit; color: inherit; background: var(--back);
  border: 1px solid var(--line); border-radius: 6px; padding: 4px 10px;
}
button { cursor: pointer }
button:hover, [aria-pressed=true] { background: var(--tint); border-color: var(--accent) }
.launcher, section { position: fixed; right: 12px; bottom: 12px; box-shadow: 0 4px 20px #0003 }
section {
  display: flex; flex-direction: column; overflow: hidden;
  width: min(400px, 100vw - 24px); max-height: min(560px, 70vh);
  background: var(--back); border: 1px solid var(--line); border-radius: 10px;
}
section.left { right: auto; left: 12px }
header, footer, label { display: flex; gap: 6px; align-items: center }
header { padding: 8px 12px; border-bottom: 1px solid var(--line) }
header strong { flex: 1 }
footer { flex-direction: column; align-items: stretch; padding: 8px 12px; border-top: 1px solid var(--line) }
a { color: var(--accent); overflow-wrap: anywhere; padding: 3px 0 }
input { flex: 1; min-width: 0 }
p { margin: 0; color: var(--faint) }
p:not(:empty) { padding: 8px 12px }
[role=tree] { overflow: auto; overscroll-behavior: contain; padding: 4px 0; font: 12px/24px ui-monospace, monospace }
[role=treeitem] {
  display: flex; min-width: fit-content; padding: 0 12px 0 calc(4px + var(--level) * 12px);
  white-space: nowrap; cursor: default; user-select: none;
}
[role=treeitem]:hover, [aria-selected=true] { background: var(--tint) }
[role=tree]:focus-visible { outline: none }
[role=tree]:focus-visible [aria-selected=true] { outline: 2px solid var(--accent); outline-offset: -2px }
.twisty { flex: none; display: grid; place-items: center; width: 18px }
[aria-expanded] .twisty::before {
  content: ''; width: 6px; height: 6px; border: solid var(--faint); border-width: 0 1.5px 1.5px 0; rotate: -45deg;
}
[aria-expanded=true] .twisty::before { rotate: 45deg }
.component .label { color: var(--accent); font-weight: bold }
.source { margin-left: auto; padding-left: 12px; color: var(--faint) }
.box { position: fixed; pointer-events: none; background: #7c4dff22; outline: 2px solid #7c4dff }
.box span { position: absolute; left: -2px; bottom: 100%; padding: 1px 6px; white-space: nowrap; background: #5b2fc9; color: #fff }
.box .inside { bottom: auto }
@media (forced-colors: active) {
  .box { forced-color-adjust: none }
  [aria-selected=true] { outline: 1px solid }
}
`;
