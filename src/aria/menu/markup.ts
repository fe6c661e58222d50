import { button, component, div, type Html } from '../../index.js';
import { idsFrom } from '../shared/ids.js';
import { isItem, type Gap, type List, type Props } from '../shared/lists.js';
import { checkLabel, nameAttributes, type Label, type Named } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';
import { menuParts, type MenuItem, type MenuPart } from './items.js';

export type MenuProps<Skip extends Gap = never> = Named & {
  readonly id: string;
  readonly items: List<MenuItem<Skip>, Skip>;
  readonly attributes?: Parts<MenuPart> | undefined;
};

export interface MenuButtonProps<Skip extends Gap = never> {
  readonly id: string;
  /** The text of the button, which also names the menu. */
  readonly label: Label;
  readonly items: List<MenuItem<Skip>, Skip>;
  readonly disabled?: boolean | undefined;
  readonly attributes?: Parts<MenuPart | 'button'> | undefined;
}

type MenuNode = Html<
  'div',
  | 'a'
  | 'a[href]'
  | 'button'
  | 'input'
  | 'label'
  | 'input for a value'
  | '[role=menuitem]'
  | '[role=menuitemcheckbox]'
  | '[role=menuitemradio]'
  | '[tabindex]'
  | '[role=menu]'
  | '[role=menubar]'
>;

/**
 * A button that opens a menu. The menu is a native popover, so it opens without JavaScript too.
 *
 * @example
 * MenuButton({
 *   id: 'actions',
 *   label: 'Actions',
 *   items: [
 *     { key: 'edit', label: 'Edit', href: '/edit' },
 *     { type: 'checkbox', key: 'pinned', label: 'Pinned', checked: true },
 *   ],
 * });
 */
export const MenuButton = /* @__PURE__ */ component(
  'MenuButton',
  <Called extends boolean = true>({
    id,
    label,
    items,
    disabled,
    attributes,
  }: Props<Called, MenuButtonProps<Gap>, MenuButtonProps>): MenuNode => {
    const idOf = idsFrom('MenuButton', id);
    const owner = `MenuButton "${id}"`;
    const { popup } = menuParts(owner, idOf, attributes);
    const menu = popup(idOf('menu'), idOf('button'), items, 'items');
    return div(
      { ...part('tgw-menu-button', attributes?.root), id, 'data-tgw': 'menu' },
      button(
        {
          ...part('tgw-button', attributes?.button),
          type: 'button',
          id: idOf('button'),
          disabled: disabled || !items.some(isItem),
          popovertarget: idOf('menu'),
          'aria-haspopup': 'menu',
        },
        checkLabel(owner, label),
      ),
      menu,
    );
  },
);

function standingMenu(pattern: 'Menu' | 'Menubar', props: MenuProps<Gap>): MenuNode {
  const { id, items, attributes } = props;
  const owner = `${pattern} "${id}"`;
  const isBar = pattern === 'Menubar';
  const rows = menuParts(owner, idsFrom(pattern, id), attributes).rows(items, 'items', isBar);
  const name = nameAttributes(owner, props);
  return div(
    { ...part('tgw-menu', attributes?.root), id, 'data-tgw': 'menu' },
    rows.length > 0 &&
      (isBar
        ? div({ ...part('tgw-menu-bar', attributes?.menu), role: 'menubar', ...name }, rows)
        : div({ ...part('tgw-menu-list', attributes?.menu), role: 'menu', ...name }, rows)),
  );
}

/**
 * A column of commands that is always shown.
 *
 * @example
 * Menu({ id: 'file', label: 'File', items: [{ key: 'save', label: 'Save' }] });
 */
export const Menu = /* @__PURE__ */ component(
  'Menu',
  <Called extends boolean = true>(props: Props<Called, MenuProps<Gap>, MenuProps>) =>
    standingMenu('Menu', props),
);

/**
 * A row of menus, as in a desktop application.
 *
 * @example
 * Menubar({
 *   id: 'editor',
 *   label: 'Editor',
 *   items: [{ key: 'file', label: 'File', items: [{ key: 'save', label: 'Save' }] }],
 * });
 */
export const Menubar = /* @__PURE__ */ component(
  'Menubar',
  <Called extends boolean = true>(props: Props<Called, MenuProps<Gap>, MenuProps>) =>
    standingMenu('Menubar', props),
);
