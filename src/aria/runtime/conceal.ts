import { on } from './events.js';

const CONCEALED = '[class^=tgw-][hidden=until-found]';

/** Adopted, so it needs no nonce and works without the default look. */
let sheet: CSSStyleSheet | undefined;

/** The address whose target has been shown. After that, the person may hide it again. */
let followed: string | null | undefined;

/**
 * `until-found` hides only what an element holds, so on screen its box is taken away too. Its
 * children keep their visibility, or a search would pass them by.
 */
function layOutIn(media: 'print' | 'all'): void {
  sheet!.replaceSync(
    `@media ${media}{${CONCEALED}{display:block!important;content-visibility:visible}}` +
      `@media screen{${CONCEALED}{position:absolute;scale:0;visibility:hidden}${CONCEALED}>*{visibility:visible}}`,
  );
}

/** Hides a part so that find-in-page still reaches it and printing includes it, or shows it. */
export function conceal(part: HTMLElement, hidden: boolean): void {
  if (!hidden) {
    part.hidden = false;
    return;
  }
  part.setAttribute('hidden', 'until-found');
  // Text with no element of its own would share the part's visibility.
  for (const node of part.childNodes) {
    if (!(node as Text).wholeText?.trim()) continue;
    part.insertBefore(document.createElement('span'), node).append(node);
  }
}

/** Shows what the address points at. Turbo's visits set no `:target`. */
function followAddress(): void {
  try {
    const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    followed = target && location.href;
    const wasHidden = target?.closest('[hidden]');
    target?.dispatchEvent(new Event('beforematch', { bubbles: true }));
    if (wasHidden) target!.scrollIntoView();
  } catch {
    // A hash that cannot be decoded points at nothing.
  }
}

/**
 * Calls `show` with an element inside `root` that must be seen: one that a search or a link has
 * found, or a form's first field in error.
 */
export function onNeeded(root: HTMLElement, show: (element: HTMLElement) => void): void {
  on(root, 'beforematch', (_, element) => {
    show(element);
    // The browser stops on its way outwards at a part that is already shown.
    root.closest('details')?.setAttribute('open', '');
  });
  on(root, 'focusin', (_, element) => show(element));

  // The browser focuses the first field in error that is laid out. `checkValidity()` raises this
  // event too, but focuses none, and so shows nothing.
  const layOutUntilPaint = () => {
    layOutIn('all');
    // WebKit would go by the layout from before the event.
    void root.offsetWidth;
    requestAnimationFrame(() => layOutIn('print'));
  };
  on(root, 'invalid', layOutUntilPaint, true);

  on(root, 'tagwright:sync', () => {
    const tree = root.getRootNode() as Document | ShadowRoot;
    // Only this page and its shadow roots can adopt the sheet.
    if (root.ownerDocument === document && tree.adoptedStyleSheets?.includes(sheet!) === false) {
      tree.adoptedStyleSheets.push((sheet ??= new CSSStyleSheet()));
      layOutIn('print');
      addEventListener('hashchange', followAddress);
      // A second click on a link changes no hash.
      on(tree, 'click', (_, link) => link.closest('a')?.href === location.href && followAddress());
    }
    // By then the patterns inside this one are listening too.
    if (followed !== location.href) requestAnimationFrame(followAddress);
  });
}
