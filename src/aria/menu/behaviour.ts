import { isRightToLeft } from '../runtime/direction.js';
import { emit, on } from '../runtime/events.js';
import { isTab } from '../runtime/keys.js';
import { isOpen, showPopup } from '../runtime/popup.js';
import { all } from '../runtime/query.js';
import { itemForKey } from '../runtime/roving.js';
import { keepTabStop } from '../runtime/tab-stop.js';
import { typeAhead } from '../runtime/type-ahead.js';
import { watch, type Scope } from '../runtime/watch.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** An item was chosen. A checkbox adds `checked`; a radio group adds its option as `value`. */
    'tagwright:menuselect': CustomEvent<{ key: string; checked?: boolean; value?: string }>;
  }
}

const ITEM = '[role^=menuitem]';

/** Milliseconds for the pointer to cross other items on its way to a submenu. */
const GRACE = 150;

const menuOf = (item: Element) => item.closest<HTMLElement>('[role=menu],[role=menubar]');
const itemsOf = (menu: HTMLElement) => all(menu, ITEM).filter((item) => menuOf(item) === menu);
const submenuOf = (item: Element) => item.ariaHasPopup && (item.nextElementSibling as HTMLElement);
const openerOf = (menu: Element) => menu.previousElementSibling as HTMLElement;
const isBar = (menu: Element | null) => menu?.role === 'menubar';
const textOf = (item: HTMLElement) => (item.closest('label') ?? item).textContent;

/** Focuses `item` and opens its submenu, if it has one. The focus goes on to the item `at`. */
function enter(item: HTMLElement, at?: number): void {
  const submenu = submenuOf(item);
  item.focus();
  if (!submenu) return;
  showPopup(submenu, item, menuOf(item)?.role === 'menu');
  if (at !== undefined) itemsOf(submenu).at(at)?.focus();
}

/** The button, or the item of a standing menu, from which the way to `item` starts. */
function originOf(item: HTMLElement): HTMLElement {
  const menu = item.matches(ITEM) && menuOf(item);
  return menu && menu.popover ? originOf(openerOf(menu)) : item;
}

function close(item: HTMLElement): void {
  const origin = originOf(item);
  const submenu = submenuOf(origin);
  origin.focus();
  if (submenu) submenu.togglePopover(false);
}

/** Does what a key asks of an item, and says whether it asked anything. */
function navigate(event: KeyboardEvent, item: HTMLElement, menu: HTMLElement): boolean {
  const { key } = event;
  const inBar = isBar(menu);
  const submenu = submenuOf(item);
  const origin = originOf(item);
  const bar = menuOf(origin);
  const items = itemsOf(menu);
  const next = typeAhead(event, items, item, textOf) ?? itemForKey(event, items, item, !inBar);
  const inward = key === (isRightToLeft(menu) ? 'ArrowLeft' : 'ArrowRight');

  if (next && inBar && submenu && isOpen(submenu)) enter(next);
  else if (next) next.focus();
  else if (!key.startsWith('Arrow') || event.altKey || event.ctrlKey || event.metaKey) return false;
  else if (inBar) enter(item, key === 'ArrowUp' ? -1 : 0);
  else if (inward && submenu) enter(item, 0);
  else if (!inward && menu.popover && menuOf(openerOf(menu))?.role === 'menu') {
    openerOf(menu).focus();
    menu.hidePopover();
  } else if (isBar(bar)) enter(itemForKey(event, itemsOf(bar!), origin, false)!);
  return true;
}

/**
 * Gives every `MenuButton`, `Menu` and `Menubar` in `scope` its behaviour, now and as more appear.
 *
 * @example
 * enhanceMenu();
 */
export function enhanceMenu(scope: Scope = document): void {
  watch(scope, 'menu', (root) => {
    let staysOpen = false;
    let hover: ReturnType<typeof setTimeout> | undefined;

    on(root, 'click', (event, target) => {
      const item = target.closest<HTMLInputElement>(`${ITEM},[aria-haspopup=menu]`);
      if (!item || item.ariaDisabled) return;
      const submenu = submenuOf(item);
      if (submenu) {
        event.preventDefault();
        // Keys always go in. So does a pointer in a column, where hovering has opened it.
        if (event.detail && isOpen(submenu) && menuOf(item)?.role !== 'menu') close(item);
        else enter(item, 0);
        return;
      }
      // First, so that a dialog that the item opens gives the focus back to something visible.
      if (!staysOpen) close(item);
      const { type, checked, value } = item;
      emit(root, 'menuselect', {
        key: item.dataset.key!,
        ...(type === 'checkbox' && { checked }),
        ...(type === 'radio' && { value }),
      });
    });

    on(root, 'keydown', (event, item) => {
      const { key } = event;
      const isInput = item.matches('input');
      clearTimeout(hover);
      // From the origin, the browser's own move leaves the whole widget.
      if (isTab(event)) return close(item);
      if (!item.matches(ITEM)) {
        if (!/Arrow[UD]/.test(key)) return;
        const at = key === 'ArrowUp' ? -1 : 0;
        if (item.popover) itemsOf(item).at(at)?.focus();
        else enter(item, at);
      } else if (!navigate(event, item, menuOf(item)!)) {
        if (key !== ' ' && !(key === 'Enter' && isInput)) return;
        staysOpen = isInput && key === ' ';
        item.click();
        staysOpen = false;
      }
      event.preventDefault();
    });

    on(root, 'pointermove', (event, target) => {
      const item = target.closest('label')?.control ?? target.closest<HTMLElement>(ITEM);
      clearTimeout(hover);
      if (!item || event.pointerType === 'touch' || item.matches(':focus')) return;
      const menu = menuOf(item)!;
      const [open] = all(menu, ':popover-open');
      // A standing menu leaves the focus alone until one of its submenus is open.
      if (open ? open === submenuOf(item) : !menu.popover) return;
      const follow = () => item.checkVisibility() && enter(item);
      if (open && !isBar(menu)) hover = setTimeout(follow, GRACE);
      else follow();
    });
    on(root, 'pointerleave', () => clearTimeout(hover));

    return keepTabStop(
      root,
      () => all(root, ITEM),
      (item) => originOf(item) === item,
    );
  });
}
