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

// Results of compareDocumentPosition.
const PRECEDING = 2;
const FOLLOWING = 4;

const keyOf = (article: HTMLElement) => article.dataset.key!;
const hasFocus = (element: Element) => element.matches(':focus-within');
const articlesIn = (feed: Element) => all(feed, '>*>article[data-key]');
const linkIn = (feed: Element) => all<HTMLAnchorElement>(feed, '>*>a[rel=next]')[0];

/** The feed in a document or a fragment. Bare articles, or nothing at all, count as one. */
function feedIn(html: string, id: string): HTMLElement | undefined {
  // Nothing in a template runs or loads. The wrappers give bare articles the shape of a feed.
  const template = document.createElement('template');
  template.innerHTML = `<div><div>${html}`;
  const wrapper = template.content.firstChild as HTMLElement;
  const feeds = all(wrapper, '[data-tgw=feed]');
  return (
    feeds.find((feed) => feed.id === id) ??
    (articlesIn(wrapper)[0] || !html.trim() ? wrapper : feeds[0])
  );
}

/**
 * Gives every `Feed` in `scope` its behaviour, now and as more appear.
 *
 * @example
 * enhanceFeed();
 */
export function enhanceFeed(scope: Scope = document): void {
  watch(scope, 'feed', (root) => {
    const { dataset } = root;
    const loaded = new Set<string>();
    let known = new Map<string, HTMLElement>();
    let busy = false;

    /** `asked` is for a click. Without one, a load that has failed is not tried again. */
    const load = async (asked?: boolean) => {
      const link = linkIn(root);
      if (!link || busy || (link.hidden && !asked)) return;
      const [list, footer] = all(root, '>*') as [HTMLElement, HTMLElement];
      const [status, , retry] = all(footer, '>*') as [HTMLElement, HTMLElement, HTMLElement];
      const address = link.href;
      // A morph has gone back to an earlier page.
      if (loaded.has(address)) loaded.clear();
      busy = true;
      list.ariaBusy = 'true';
      status.textContent = status.dataset.loading!;
      try {
        const response = await fetch(address);
        const page = response.ok && feedIn(await response.text(), root.id);
        if (!page) throw Error(`No feed at ${address} (${response.status})`);
        status.textContent = '';
        // After a morph, this page may not be the next.
        if (linkIn(root)?.href !== address) return;
        const href = linkIn(page)?.getAttribute('href');
        const next = href && new URL(href, response.url || address).href;
        const fresh = articlesIn(page).filter((article) => !known.has(keyOf(article)));
        for (const article of fresh) known.set(keyOf(article), list.appendChild(article));
        dataset.total = page.dataset.total ?? dataset.total;
        sync();
        if (hasFocus(footer)) (fresh[0] ?? articlesIn(root).at(-1))?.focus();
        // Pages that lead back to each other would be loaded for ever.
        loaded.add(address);
        if (next && !loaded.has(next)) link.href = next;
        else link.remove();
        link.hidden = false;
        retry.hidden = true;
        emit(root, 'feedload', { keys: fresh.map(keyOf) });
      } catch (error) {
        retry.hidden = false;
        if (hasFocus(link)) retry.focus();
        link.hidden = true;
        status.textContent = status.dataset.failed!;
        emit(root, 'feederror', { error });
      } finally {
        busy = false;
        list.ariaBusy = 'false';
        // The change of status brings a sync, which observes afresh and so sees a link still in view.
        nearEnd.disconnect();
      }
    };

    const onSight = (entries: IntersectionObserverEntry[]) =>
      entries.at(-1)!.isIntersecting && load();
    const nearEnd = new IntersectionObserver(onSight, { rootMargin: '300px' });

    const sync = () => {
      const start = +dataset.start!;
      let total = +dataset.total!;
      for (const article of articlesIn(root)) {
        const old = known.get(keyOf(article));
        if (old && old !== article && old.parentNode === article.parentNode) {
          const focused = hasFocus(old);
          old.replaceWith(article);
          if (focused) article.focus();
        } else if (!old && !article.ariaPosInSet && total >= 0) {
          // Other code put it here, so the server did not count it.
          dataset.total = `${++total}`;
        }
        known.set(keyOf(article), article);
      }
      const articles = articlesIn(root);
      known = new Map(articles.map((article) => [keyOf(article), article]));
      articles.forEach((article, index) => {
        article.ariaPosInSet = `${start + index}`;
        article.ariaSetSize = `${total < 0 ? total : Math.max(total, start + known.size - 1)}`;
      });
      // A feed must hold an article, so an empty one is a group.
      for (const list of all(root, '>:first-child')) list.role = known.size ? 'feed' : 'group';
      const link = linkIn(root);
      if (link) nearEnd.observe(link);
    };

    on(root, 'click', (event, target) => {
      if (event.ctrlKey || event.metaKey || !all(root, '>*>:is(a,button)').includes(target)) return;
      event.preventDefault();
      load(true);
    });

    on(root, 'focusin', () => articlesIn(root).slice(-2).some(hasFocus) && load());

    on(root, 'keydown', (event, target) => {
      const articles = articlesIn(root);
      const index = articles.findIndex((article) => article.contains(target));
      // A nested feed, or a control that needs these keys, comes first.
      const taken = event.defaultPrevented || target.matches(':read-write,select,[type=range]');
      if (index < 0 || taken) return;
      const outside = (side: number) =>
        tabbables(root.getRootNode() as Scope).filter(
          (element) => root.compareDocumentPosition(element) === side,
        );
      const next = event.ctrlKey
        ? event.key === 'Home'
          ? outside(PRECEDING).at(-1)
          : event.key === 'End' && (outside(FOLLOWING)[0] ?? linkIn(root))
        : { PageUp: articles[index - 1], PageDown: articles[index + 1] }[event.key];
      if (!next) return;
      event.preventDefault();
      next.focus();
    });

    return sync;
  });
}
