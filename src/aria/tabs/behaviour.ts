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

    const show = (current = selected()) => {
      const changed = current !== selected();
      for (const tab of tabs()) {
        tab.ariaSelected = `${tab === current}`;
        panelOf(tab)?.toggleAttribute('hidden', tab !== current);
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
      if (event.key === 'Tab') setTabStop(tabs(), tab);
      const vertical = tab.parentElement!.ariaOrientation === 'vertical';
      const next = event.key === ' ' ? tab : itemForKey(event, enabled(), tab, vertical);
      if (!next) return;
      event.preventDefault();
      next.focus();
      if (event.key === ' ' || root.dataset.activation !== 'manual') next.click();
    });
    on(root, 'focusout', () => setTabStop(tabs(), selected()));

    let lastLinked: Element | undefined;
    return () => {
      // Until a panel is there, the parser may not have reached the selected tab.
      if (!root.children[1]) return;
      // An address that points into a panel opens it, once.
      const [linked] = all(root, ':target');
      const tab =
        linked && linked !== lastLinked
          ? enabled().find((tab) => panelOf(tab)?.contains(linked))
          : undefined;
      lastLinked = linked;
      show(tab);
      if (tab) linked!.scrollIntoView();
    };
  });
}
