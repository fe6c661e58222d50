import { conceal, onNeeded } from '../runtime/conceal.js';
import { isRightToLeft } from '../runtime/direction.js';
import { emit, on } from '../runtime/events.js';
import { itemInList } from '../runtime/list.js';
import { all } from '../runtime/query.js';
import { keyOf, selectable } from '../runtime/selectable.js';
import { typeAhead } from '../runtime/type-ahead.js';
import { watch, type Scope } from '../runtime/watch.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** The selection of a tree changed. `keys` is all of it. */
    'tagwright:treechange': CustomEvent<{ keys: string[] }>;
    /** A branch of a tree was opened or folded. */
    'tagwright:treetoggle': CustomEvent<{ key: string; expanded: boolean }>;
  }
}

const ITEM = '[role=treeitem]';
const VISIBLE = '[role=treeitem]:not([role=group][hidden] *)';

const levelOf = (item: Element) => item.closest('[role=group],[role=tree]')!;
const isExpanded = (item: Element) => item.ariaExpanded === 'true';

/**
 * Gives every `TreeView` in `scope` its behaviour, now and as more appear.
 *
 * @example
 * enhanceTreeView();
 */
export function enhanceTreeView(scope: Scope = document): void {
  watch(scope, 'tree-view', (root) => {
    const expand = (item: HTMLElement, expanded: boolean) => {
      if (item.ariaExpanded !== `${!expanded}`) return;
      item.ariaExpanded = `${expanded}`;
      if (item.nextElementSibling) conceal(item.nextElementSibling as HTMLElement, !expanded);
      tree.forget();
      emit(root, 'treetoggle', { key: keyOf(item), expanded });
    };

    /** Opens the branches around `element`. */
    const unfold = (element: Element) => {
      const group = element.closest('[role=group]');
      if (!group || !root.contains(group)) return;
      unfold(group.parentElement!);
      expand(group.previousElementSibling as HTMLElement, true);
    };
    const report = (keys: string[]) => emit(root, 'treechange', { keys });
    const tree = selectable(root, ITEM, VISIBLE, report, unfold);
    onNeeded(root, unfold);

    on(root, 'click', (event, target) => {
      const item = target.closest<HTMLElement>(ITEM);
      if (!item || tree.isDisabled()) return;
      const onToggle = target.matches('[data-toggle]');
      if (onToggle) {
        event.preventDefault();
        tree.focus(item);
      } else tree.click(event, item);
      if (onToggle || !(item.matches('a') || tree.isMultiple())) expand(item, !isExpanded(item));
    });

    on(root, 'keydown', (event, item) => {
      if (!item.matches(ITEM) || tree.isDisabled() || (event.altKey && !event.ctrlKey)) return;
      const { key } = event;
      const items = tree.reachable();
      const level = levelOf(item);
      const next =
        key === '*' ? undefined : (typeAhead(event, items, item) ?? itemInList(event, items, item));
      if (tree.press(event, item, next) || event.metaKey) return;

      if (key === '*') items.forEach((each) => levelOf(each) === level && expand(each, true));
      else if (key === 'Enter' && !item.matches('a')) item.click();
      else if (!/Arrow[LR]/.test(key)) return;
      else if ((key === 'ArrowLeft') === isRightToLeft(root)) {
        if (isExpanded(item)) tree.focus(item.nextElementSibling!.querySelector(ITEM) ?? item);
        else expand(item, true);
      } else if (isExpanded(item)) expand(item, false);
      else if (level.role === 'group') tree.focus(level.previousElementSibling as HTMLElement);
      event.preventDefault();
    });

    return () => {
      for (const item of all(root, '[data-folded]')) {
        item.removeAttribute('data-folded');
        item.ariaExpanded = 'false';
      }
      for (const group of all(root, '[role=group]')) {
        conceal(group, !isExpanded(group.previousElementSibling!));
      }
      for (const link of all(root, 'a:not([tabindex])')) link.tabIndex = -1;
      tree.sync();
    };
  });
}
