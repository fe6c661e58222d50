import { emit, on } from '../runtime/events.js';
import { all } from '../runtime/query.js';
import { tabbables } from '../runtime/tabbable.js';
import { watch, type Scope } from '../runtime/watch.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** A page was merged into a feed. `keys` are those of the new articles. */
    'tagwright:feedload': CustomEvent<{ keys: string[] }>;
    /** A page could not be loaded. */
    'tagwright:feederror': CustomEvent<{ error: unknown }>;
  }
}

const keyOf = (article: HTMLElement) => article.dataset.key!;
const hasFocus = (element?: Element) => element?.matches(':focus-within');

/**
 * Gives every `Feed` in `scope` its behaviour, now and as more appear.
 *
 * @example
 * enhanceFeed();
 */
export function enhanceFeed(scope: Scope = document): void {
  watch(scope, 'feed', (root) => {
    const articles = (feed: Element = root) => all(feed, '>*>article');
    const linkIn = (feed: Element) => all<HTMLAnchorElement>(feed, '>*>[rel=next]')[0];
    const known = new Map<string, HTMLElement>();
    const loaded = new Set<string>();
    let busy: boolean, failed: boolean;

    const load = async (retrying?: boolean) => {
      const link = linkIn(root);
      if (!link || busy || (failed && !retrying)) return;
      const [list, footer] = all(root, '>*') as [HTMLElement, HTMLElement];
      const [status, , retry] = all(footer, '>*') as [HTMLElement, HTMLElement, HTMLElement];
      list.ariaBusy = `${(busy = true)}`;
      status.textContent = status.dataset.loading!;
      try {
        const response = await fetch(link.href);
        // A template takes a document or a fragment alike, and runs and loads nothing in it.
        const template = document.createElement('template');
        template.innerHTML = await response.text();
        const page =
          template.content.getElementById(root.id) ??
          template.content.querySelector<HTMLElement>('[data-tgw=feed]');
        if (!response.ok || !page) throw Error(`No feed at ${link.href} (${response.status})`);
        const href = linkIn(page)?.getAttribute('href');
        const next = href && new URL(href, response.url || link.href).href;
        const fresh = articles(page).filter(
          (article) => !list.contains(known.get(keyOf(article))!),
        );
        list.append(...fresh);
        root.dataset.total = page.dataset.total;
        if (hasFocus(footer)) (fresh[0] ?? articles().at(-1))?.focus();
        // Pages that lead back to each other would be loaded for ever.
        if (next && !loaded.add(link.href).has(next)) link.href = next;
        else link.remove();
        link.hidden = failed = false;
        status.textContent = '';
        retry.hidden = true;
        sync();
        emit(root, 'feedload', { keys: fresh.map(keyOf) });
      } catch (error) {
        retry.hidden = false;
        if (hasFocus(link)) retry.focus();
        link.hidden = failed = true;
        status.textContent = status.dataset.failed!;
        emit(root, 'feederror', { error });
      }
      list.ariaBusy = `${(busy = false)}`;
      // Observing afresh reports the link again if it is still in view.
      nearEnd.disconnect();
      sync();
    };

    const nearEnd = new IntersectionObserver(
      (entries) => entries.at(-1)!.isIntersecting && load(),
      {
        rootMargin: '300px',
      },
    );

    const sync = () => {
      const start = +root.dataset.start!;
      let total = +root.dataset.total!;
      for (const article of articles()) {
        const old = known.get(keyOf(article));
        if (old && old !== article && old.parentNode === article.parentNode) {
          const focused = hasFocus(old);
          old.replaceWith(article);
          if (focused) article.focus();
        } else if (!article.ariaPosInSet && total >= 0) {
          // It has no position, so the server did not count it.
          root.dataset.total = `${++total}`;
        }
        if (article.parentNode) known.set(keyOf(article), article);
      }
      known.forEach((article, key) => article.parentNode || known.delete(key));
      const items = articles();
      items.forEach((article, index) => {
        article.ariaPosInSet = `${start + index}`;
        article.ariaSetSize = `${total < 0 ? total : Math.max(total, start + items.length - 1)}`;
      });
      // A feed must hold an article, so an empty one is a group.
      root.firstElementChild?.setAttribute('role', items[0] ? 'feed' : 'group');
      const link = linkIn(root);
      if (link) nearEnd.observe(link);
    };

    on(root, 'click', (event, target) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      if (!all(root, '>*>:is(a,button)').includes(target)) return;
      event.preventDefault();
      load(true);
    });

    on(root, 'focusin', (_, target) => {
      if (
        articles()
          .slice(-2)
          .some((article) => article.contains(target))
      )
        load();
    });

    on(root, 'keydown', (event, target) => {
      const items = articles();
      const index = items.findIndex((article) => article.contains(target));
      // A nested feed, or a control that needs these keys, comes first.
      if (index < 0 || event.defaultPrevented || target.matches(':read-write,select,[type=range]'))
        return;
      const outside = (side: number) =>
        tabbables(root.getRootNode() as Scope).filter(
          (element) => root.compareDocumentPosition(element) === side,
        );
      const moves: Record<string, () => HTMLElement | undefined> = event.ctrlKey
        ? {
            Home: () => outside(root.DOCUMENT_POSITION_PRECEDING).at(-1),
            End: () => outside(root.DOCUMENT_POSITION_FOLLOWING)[0] ?? linkIn(root),
          }
        : { PageUp: () => items[index - 1], PageDown: () => items[index + 1] };
      const next = moves[event.key]?.();
      if (!next) return;
      event.preventDefault();
      next.focus();
    });

    return sync;
  });
}
