import { conceal, onNeeded } from '../runtime/conceal.js';
import { emit, on } from '../runtime/events.js';
import { all } from '../runtime/query.js';
import { itemForKey, setTabStop } from '../runtime/roving.js';
import { watch, type Scope } from '../runtime/watch.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** Another tab was selected. */
    'tagwright:tabchange': CustomEvent<{ key: string }>;
  }
}

/**
 * Gives every `Tabs` in `scope` its behaviour, now and as more appear.
 *
 * @example
 * enhanceTabs();
 */
export function enhanceTabs(scope: Scope = document): void {
  watch(scope, 'tabs', (root) => {
    const tabs = () => all(root, '>[role=tablist]>[role=tab]');
    const enabled = () => tabs().filter((tab) => tab.ariaDisabled !== 'true');
    const selected = () => tabs().find((tab) => tab.ariaSelected === 'true') ?? enabled()[0];
    const panelOf = (tab: HTMLElement) =>
      all(root, '>*').find((panel) => panel.id === tab.getAttribute('aria-controls'));

    // Keeps the selected tab in sight, and scrolls only the list. A panel changes size when it is
    // shown, when it is first laid out, as in a dialog, and with the window.
    const sizes = new ResizeObserver(() => {
      const tab = selected();
      if (!tab) return;
      const list = tab.parentElement!;
      const least = tab.offsetLeft + tab.offsetWidth - list.clientWidth;
      list.scrollLeft = Math.min(tab.offsetLeft, Math.max(list.scrollLeft, least));
    });

    const show = (current = selected()) => {
      const changed = current !== selected();
      for (const tab of tabs()) {
        tab.ariaSelected = `${tab === current}`;
        const panel = panelOf(tab);
        // A disabled tab's panel comes plainly hidden, and stays out of a search.
        if (!panel || (tab !== current && panel.hidden === true)) continue;
        conceal(panel, tab !== current);
        sizes.observe(panel);
      }
      setTabStop(tabs(), current);
      if (changed) emit(root, 'tabchange', { key: current!.dataset.key! });
    };

    on(root, 'click', (event, target) => {
      const tab = enabled().find((tab) => tab.contains(target));
      if (!tab) return;
      event.preventDefault();
      show(tab);
    });

    on(root, 'keydown', (event, tab) => {
      if (!tabs().includes(tab)) return;
      // With focus elsewhere in the list, Tab would stop at the selected tab on its way out.
      setTabStop(tabs(), tab);
      const vertical = tab.parentElement!.ariaOrientation === 'vertical';
      const next = event.key === ' ' ? tab : itemForKey(event, enabled(), tab, vertical);
      if (!next) return;
      event.preventDefault();
      next.focus();
      if (event.key === ' ' || root.dataset.activation !== 'manual') next.click();
    });
    on(root, 'focusout', () => setTabStop(tabs(), selected()));

    onNeeded(root, (element) => show(enabled().find((tab) => panelOf(tab)?.contains(element))));
    return () => {
      // Until a panel is there, the parser may not have reached the selected tab.
      if (root.children[1]) show();
    };
  });
}
