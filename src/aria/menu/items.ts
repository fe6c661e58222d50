import { a, button, div, hr, input, label, span, type Markup } from '../../index.js';
import { fail } from '../../tree/errors.js';
import { checkKeys, type IdOf, type Key } from '../shared/ids.js';
import { isItem, mapLevel, type Gap, type List } from '../shared/lists.js';
import { checkLabel, type Label } from '../shared/name.js';
import { keyChecker } from '../shared/nested-keys.js';
import { part, type Parts } from '../shared/parts.js';

interface Item {
  readonly key: Key;
  readonly label: Label;
  /** It takes the focus, so that it is read out, but does nothing. */
  readonly disabled?: boolean | undefined;
  readonly attributes?: Parts<'item'> | undefined;
}

interface Plain extends Item {
  readonly type?: undefined;
  readonly checked?: undefined;
}

interface Action extends Plain {
  /** With a name, choosing the item submits its form, with the key as the value. */
  readonly name?: string | undefined;
  readonly href?: undefined;
  readonly items?: undefined;
}

interface Link extends Plain {
  readonly href: string;
  readonly items?: undefined;
}

interface Submenu<Skip extends Gap> extends Plain {
  readonly items: List<MenuItem<Skip>, Skip>;
  readonly href?: undefined;
}

interface Checkable extends Item {
  readonly checked?: boolean | undefined;
}

interface Checkbox extends Checkable {
  readonly type: 'checkbox';
  /** With a name, a form submits the key while the item is checked. */
  readonly name?: string | undefined;
}

interface Radios<Skip extends Gap = Gap> extends Omit<Item, 'attributes'> {
  readonly type: 'radio';
  /** The name under which a form submits the checked option's key. */
  readonly name?: string | undefined;
  readonly options: List<Checkable, Skip>;
}

/** An action, a link, a submenu, a checkbox, a group of radio items, or a separator. */
export type MenuItem<Skip extends Gap = never> =
  Action | Link | Submenu<Skip> | Checkbox | Radios<Skip> | { readonly type: 'separator' };

export type MenuPart = 'root' | 'menu' | 'item' | 'group' | 'separator';

type Row = Markup<'a' | 'button' | 'div' | 'hr' | 'label' | 'span'>;

/** The makers of one pattern's rows and popups. Keys differ across all of its levels. */
export function menuParts(owner: string, idOf: IdOf, attributes: Parts<MenuPart> | undefined) {
  const checkKey = keyChecker(owner);
  const itemPart = (item: Item) => part('tgw-menu-item', attributes?.item, item.attributes?.item);

  /** A native input, so that forms submit and reset it. */
  function checkable(item: Checkable, id: string, text: Label, kind: Checkbox | Radios): Row {
    const checked = !!item.checked;
    const isRadio = kind.type === 'radio';
    if (item.disabled || kind.disabled) {
      const state = { ...itemPart(item), id, 'aria-checked': checked, 'aria-disabled': true };
      return isRadio
        ? span({ ...state, role: 'menuitemradio' }, text)
        : span({ ...state, role: 'menuitemcheckbox' }, text);
    }
    const own = {
      id,
      class: 'tgw-menu-input',
      value: `${item.key}`,
      checked,
      'data-key': kind.key,
    };
    const name = kind.name ?? (isRadio ? idOf('item', kind.key) : undefined);
    return label(
      itemPart(item),
      isRadio
        ? input({ ...own, name, type: 'radio', role: 'menuitemradio' })
        : input({ ...own, name, type: 'checkbox', role: 'menuitemcheckbox' }),
      text,
    );
  }

  function radios(group: Radios, place: string, text: Label): Row {
    const options = checkKeys(owner, `${place}.options`, group.options);
    if (options.filter((option) => option.checked).length > 1) {
      fail(`${owner} has more than one checked item in ${place}.options`);
    }
    const id = idOf('item', group.key);
    return div(
      { ...part('tgw-menu-group', attributes?.group), role: 'group', 'aria-labelledby': id },
      div({ class: 'tgw-popup-heading', id, 'aria-hidden': true }, text),
      mapLevel(owner, `${place}.options`, group.options, (option, place) =>
        checkable(
          option,
          // The length says where the group's key ends, so two pairs cannot give one id.
          idOf('option', `${`${group.key}`.length}-${group.key}-${option.key}`),
          checkLabel(owner, option.label, `${place}.label`),
          group,
        ),
      ),
    );
  }

  function row(item: MenuItem<Gap>, place: string, inBar: boolean): Row | Row[] {
    if (item.type === 'separator') {
      const orientation = inBar ? 'vertical' : undefined;
      return hr({
        ...part('tgw-menu-separator', attributes?.separator),
        'aria-orientation': orientation,
      });
    }
    checkKey(item, place);
    const text = checkLabel(owner, item.label, `${place}.label`);
    const id = idOf('item', item.key);
    if (item.type === 'radio') return radios(item, place, text);
    if (item.type === 'checkbox') return checkable(item, id, text, item);
    if (item.type) fail(`${owner} needs ${place}.type to be checkbox, radio or separator`);

    const own = { ...itemPart(item), id, 'data-key': item.key };
    const submenu = item.items && popup(idOf('menu', item.key), id, item.items, `${place}.items`);
    if (item.disabled || item.items?.some(isItem) === false) {
      return span({ ...own, role: 'menuitem', 'aria-disabled': true }, text);
    }
    if (submenu) {
      const opens = { popovertarget: idOf('menu', item.key), 'aria-haspopup': 'menu' } as const;
      return [button({ ...own, ...opens, type: 'button', role: 'menuitem' }, text), submenu];
    }
    if (item.href !== undefined) return a({ ...own, href: item.href, role: 'menuitem' }, text);
    const { name } = item as Action;
    return name
      ? button({ ...own, type: 'submit', role: 'menuitem', name, value: `${item.key}` }, text)
      : button({ ...own, type: 'button', role: 'menuitem' }, text);
  }

  function rows(items: List<MenuItem<Gap>>, prop: string, inBar = false): Row[] {
    return mapLevel(owner, prop, items, (item, place) => row(item, place, inBar)).flat();
  }

  function popup(id: string, opener: string, items: List<MenuItem<Gap>>, prop: string): Row {
    return div(
      {
        ...part('tgw-popup tgw-menu-list', attributes?.menu),
        id,
        role: 'menu',
        popover: 'auto',
        // A press on a label or a gap would otherwise send the focus out, and close the menu.
        tabindex: -1,
        'aria-labelledby': opener,
      },
      rows(items, prop),
    );
  }

  return { rows, popup };
}
