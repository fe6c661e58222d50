import { onNeeded } from './conceal.js';
import { on } from './events.js';

const FOLDED = 'details[class^=tgw-]:not([open])::details-content';

let sheet: CSSStyleSheet | undefined;

/** As in `conceal`: laid out, though not seen, a field in error can take the focus. */
function layOutIn(media: 'print' | 'all'): void {
  sheet?.replaceSync(
    `@media ${media}{${FOLDED}{content-visibility:visible}@media screen{${FOLDED}{position:absolute;scale:0}}}`,
  );
}

/** Opens the `details` in `root` for a link or a field in error, and prints what they hold. */
export function unfoldWhenNeeded(root: HTMLElement): void {
  onNeeded(root, (element) => {
    for (let part = element; part !== root; part = part.parentElement!) {
      if (!part.matches('details:not([open])>:not(summary)')) continue;
      part.parentElement!.toggleAttribute('open', true);
      element.scrollIntoView({ block: 'nearest' });
    }
  });

  const layOutUntilPaint = () => {
    layOutIn('all');
    // WebKit would go by the layout from before the event.
    void root.offsetWidth;
    requestAnimationFrame(() => layOutIn('print'));
  };
  on(root, 'invalid', layOutUntilPaint, true);

  on(root, 'tagwright:sync', () => {
    const sheets = (root.getRootNode() as Document | ShadowRoot).adoptedStyleSheets;
    if (root.ownerDocument !== document || !sheets || sheets.includes(sheet!)) return;
    sheets.push((sheet ??= new CSSStyleSheet()));
    layOutIn('print');
  });
}
