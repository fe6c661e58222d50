import type { Point } from '../drivers/driver.js';

/**
 * Runs in the page, so it may use nothing from outside itself. No two engines offer their
 * accessibility tree alike; this reads roles, names and states from the DOM, as far as the patterns
 * need. The tests in tests/aria read Chromium's real tree.
 */
export function probe() {
  const ROLES: Record<string, string> = {
    a: 'link',
    summary: 'button',
    submit: 'button',
    reset: 'button',
    text: 'textbox',
    email: 'textbox',
    search: 'textbox',
    textarea: 'textbox',
    range: 'slider',
    number: 'spinbutton',
    select: 'combobox',
    tr: 'row',
    td: 'cell',
    th: 'cell',
  };
  const NAMED_BY_CONTENT =
    /^(button|link|tab|option|treeitem|menuitem.*|.*cell|.*header|row|tooltip|alert|label|h\d|p)$/;
  const HAS_VALUE = /^(textbox|combobox|slider|spinbutton|separator|date)$/;

  function roleOf(element: Element) {
    const kind = element instanceof HTMLInputElement ? element.type : element.localName;
    return element.getAttribute('role') ?? ROLES[kind] ?? kind;
  }

  function textOf(node: Node): string {
    if (node instanceof Text) return node.data;
    if (!(node instanceof Element) || node.matches('[aria-hidden=true], [role=group]')) return '';
    const { display } = getComputedStyle(node);
    const text = display === 'none' ? '' : [...node.childNodes].map(textOf).join('');
    return display === 'inline' ? text : ` ${text} `;
  }

  function nameOf(element: Element) {
    const ids = element.getAttribute('aria-labelledby')?.split(' ');
    const sources = ids?.map((id) => document.getElementById(id));
    const { labels } = element as HTMLInputElement;
    const name =
      sources?.map((source) => source?.ariaLabel ?? source?.textContent).join(' ') ??
      element.getAttribute('aria-label') ??
      (labels?.length ? [...labels].map(textOf).join(' ') : undefined) ??
      (NAMED_BY_CONTENT.test(roleOf(element)) ? textOf(element) : '');
    return name.replace(/\s+/g, ' ').trim();
  }

  function identify(element: Element) {
    const name = nameOf(element);
    return name ? `${roleOf(element)} "${name}"` : roleOf(element);
  }

  /** Such as `slider "Volume" = 40` or `tab "One" selected`. */
  function describe(element: Element) {
    const role = roleOf(element);
    const is = (state: string) => element.getAttribute(`aria-${state}`) === 'true';
    const value =
      element.getAttribute('aria-valuetext') ??
      element.getAttribute('aria-valuenow') ??
      (element.matches('input, select, textarea')
        ? (element as HTMLInputElement).value
        : textOf(element).trim());
    const words = [
      identify(element),
      HAS_VALUE.test(role) && value && `= ${value}`,
      is('selected') && 'selected',
      element.matches('[type=checkbox]:indeterminate')
        ? 'mixed'
        : (is('checked') || (role !== 'button' && element.matches('input:checked'))) && 'checked',
      is('pressed') && 'pressed',
      (is('expanded') || element.matches('details[open] > summary')) && 'expanded',
      (is('disabled') || element.matches(':disabled')) && 'disabled',
      is('invalid') && 'invalid',
    ];
    return words.filter(Boolean).join(' ');
  }

  const isShown = (element: Element) => element.checkVisibility({ visibilityProperty: true });
  const everything = (selector = 'body *') => [...document.querySelectorAll(selector)];

  /** The shown elements that match `role "name"`, or else a CSS selector. */
  function find(target: string) {
    const role = /^(\w+) ".*"$/.exec(target)?.[1];
    const matches = role
      ? everything().filter((each) => roleOf(each) === role && identify(each) === target)
      : everything(target);
    return matches.filter(isShown);
  }

  function one(target: string) {
    const [element, ...others] = find(target);
    if (!element) throw new Error(`Nothing that is shown matches ${target}`);
    if (others.length) throw new Error(`${others.length + 1} elements match ${target}`);
    return element;
  }

  return {
    shown: (target: string) => find(target).map(describe),
    text: (target: string) => textOf(one(target)).replace(/\s+/g, ' ').trim(),
    box: (target: string): Omit<DOMRect, 'toJSON'> => one(target).getBoundingClientRect().toJSON(),
    focus: (target: string) => (one(target) as HTMLElement).focus(),

    tree: (roles: string[]) =>
      everything()
        .filter((element) => roles.includes(roleOf(element)) && isShown(element))
        .map(describe),

    /** What has the focus, and after `>` its active descendant. */
    focused() {
      let element = document.activeElement!;
      while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
      const active = document.getElementById(element.getAttribute('aria-activedescendant') ?? '');
      return describe(element) + (active ? ` > ${describe(active)}` : '');
    },

    /** A point on the target, given in fractions of its box. Throws if a click would miss. */
    async aim(target: string, across: number, down: number): Promise<Point> {
      const element = one(target);
      const point = () => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return { x: Math.floor(x + width * across), y: Math.floor(y + height * down) };
      };
      const hit = ({ x, y } = point()) => document.elementFromPoint(x, y);
      const lands = () => element.contains(hit()) || hit()?.closest('label')?.control === element;
      if (!lands()) element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
      const before = point();
      // WebKit scrolls to a new focus a moment after it has moved.
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      if (point().x !== before.x || point().y !== before.y) throw new Error(`${target} is moving`);
      if (!lands()) throw new Error(`${target} is under ${hit()?.outerHTML.slice(0, 80)}`);
      return point();
    },
  };
}

export type Probe = ReturnType<typeof probe>;
