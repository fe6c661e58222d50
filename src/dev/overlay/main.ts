// Runs in the browser. After a change in this folder, run `npm run generate:inspector`.
import { create } from './create.js';
import { createEditorLink } from './editor.js';
import { createHighlight } from './highlight.js';
import { startPicking } from './picker.js';
import { sourceOf, type Row } from './rows.js';
import { styles } from './styles.js';
import { createTree } from './tree.js';

const HOST = 'tagwright-inspector';
const REFRESH_DELAY = 150;

export function start(editorUrl: string): void {
  if (document.querySelector(HOST)) return;
  const host = document.createElement(HOST);
  let selected: Row | undefined;
  let stopPicking: (() => void) | undefined;
  let focusBefore: Element | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const status = create('p', { role: 'status' });
  const report = (message: string) => (status.textContent = message);
  const highlight = createHighlight();
  const editor = createEditorLink(editorUrl, report);
  const tree = createTree({
    select(row) {
      selected = row;
      highlight.show(row);
      editor.show(row && sourceOf(row.elements[0]!));
    },
    hover: (row) => highlight.show(row ?? selected),
    activate: editor.open,
  });

  const launcher = create(
    'button',
    { class: 'launcher', 'aria-keyshortcuts': 'Alt+Shift+C' },
    'Inspect',
  );
  const pick = create('button', { 'aria-pressed': false }, 'Pick');
  const move = create('button', { title: 'Move to the other side' }, 'Move');
  const close = create('button', {}, 'Close');
  const panel = create(
    'section',
    { 'aria-label': 'Tagwright inspector', hidden: '' },
    create('header', {}, create('strong', {}, 'Tagwright'), pick, move, close),
    tree.element,
    status,
    editor.element,
  );

  function refresh(): void {
    clearTimeout(timer);
    timer = undefined;
    tree.refresh();
    if (!selected) report('Nothing here is traced. Render the page with { sourceMap: true }.');
  }
  const observer = new MutationObserver(() => (timer ??= setTimeout(refresh, REFRESH_DELAY)));

  function setOpen(open: boolean): void {
    stopPicking?.();
    if (open) focusBefore = document.activeElement;
    panel.hidden = highlight.element.hidden = !open;
    launcher.hidden = open;
    if (open) {
      report('');
      refresh();
      observer.observe(document, { childList: true, subtree: true });
      (selected ? tree.element : close).focus();
    } else {
      observer.disconnect();
      const wasInPage = focusBefore !== host && focusBefore !== document.body;
      (wasInPage && focusBefore?.isConnected ? (focusBefore as HTMLElement) : launcher).focus();
    }
  }

  pick.addEventListener('click', () => {
    if (stopPicking) return stopPicking();
    pick.ariaPressed = 'true';
    report('Click an element, or Tab to it and press Enter. Escape cancels.');
    stopPicking = startPicking(host, {
      point: (target) => highlight.show(target && tree.rowOf(target)),
      done(target) {
        stopPicking = undefined;
        pick.ariaPressed = 'false';
        report('');
        refresh();
        const row = target && tree.rowOf(target);
        if (row) tree.reveal(row);
        (row ? tree.element : pick).focus();
      },
    });
  });
  launcher.addEventListener('click', () => setOpen(true));
  close.addEventListener('click', () => setOpen(false));
  move.addEventListener('click', () => panel.classList.toggle('left'));
  panel.addEventListener('keydown', (event) => event.key === 'Escape' && setOpen(false));
  addEventListener(
    'keydown',
    (event) => {
      if (!event.altKey || !event.shiftKey || event.code !== 'KeyC') return;
      event.preventDefault();
      setOpen(!launcher.hidden);
    },
    true,
  );
  // The page's shortcuts and click-outside handlers are not for what happens in here.
  for (const type of ['keydown', 'keyup', 'pointerdown', 'mousedown', 'click', 'input']) {
    host.addEventListener(type, (event) => event.stopPropagation());
  }

  // A constructed sheet needs no nonce.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  const shadow = host.attachShadow({ mode: 'open' });
  shadow.adoptedStyleSheets = [sheet];
  shadow.append(
    create('div', { class: 'overlay', lang: 'en' }, highlight.element, launcher, panel),
  );
  // Beside `body`, where the page's `:last-child` rules and grids do not count it.
  document.documentElement.append(host);
}
