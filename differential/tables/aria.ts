// The roles, states and properties of ARIA 1.3, DPUB-ARIA 1.1 and Graphics ARIA.
import {
  fill,
  having,
  read,
  readAttributes,
  words,
  type Attributes,
  type Element,
} from '../tree.js';

export const ROLES = [
  ...words(`alert alertdialog application article banner blockquote button caption cell checkbox code
    columnheader combobox comment complementary contentinfo definition deletion dialog directory
    document emphasis feed figure form generic grid gridcell group heading image img insertion link
    list listbox listitem log main mark marquee math menu menubar menuitem menuitemcheckbox
    menuitemradio meter navigation none note option paragraph presentation progressbar radio
    radiogroup region row rowgroup rowheader scrollbar search searchbox sectionfooter sectionheader
    separator slider spinbutton status strong subscript suggestion superscript switch tab table
    tablist tabpanel term textbox time timer toolbar tooltip tree treegrid treeitem
    graphics-document graphics-object graphics-symbol`),
  ...words(`abstract acknowledgments afterword appendix backlink biblioentry bibliography biblioref
    chapter colophon conclusion cover credit credits dedication endnote endnotes epigraph epilogue
    errata example footnote foreword glossary glossref index introduction noteref notice pagebreak
    pagefooter pageheader pagelist part preface prologue pullquote qna subtitle tip toc`).map(
    (name) => `doc-${name}`,
  ),
];

/** The abstract roles, and one that never was. */
export const FALSE_ROLES =
  words(`command composite input landmark range roletype section sectionhead
  select structure widget window bogus`);

const byRole = (table: Record<string, string>): Map<string, string> =>
  new Map(
    Object.entries(table).flatMap(([roles, text]) => words(roles).map((role) => [role, text])),
  );

const REQUIRED = byRole({
  'checkbox menuitemcheckbox menuitemradio radio switch': '[aria-checked=true]',
  combobox: '[aria-expanded=false]',
  heading: '[aria-level=1]',
  'meter slider': '[aria-valuenow=1]',
  scrollbar: '[aria-valuenow=1][aria-controls=to-any]',
});

const CONTAINERS = byRole({
  caption: 'div[role=figure](*)',
  'cell columnheader rowheader': 'div[role=table](div[role=row](*))',
  gridcell: 'div[role=grid](div[role=row](*))',
  listitem: 'div[role=list](*)',
  'menuitem menuitemcheckbox menuitemradio': 'div[role=menu](*)',
  option: 'div[role=listbox](*)',
  'row rowgroup': 'div[role=treegrid](*)',
  tab: 'div(div[role=tablist](*) div[role=tabpanel])',
  treeitem: 'div[role=tree](*)',
});

/** Gives an element a role, and the states that the role requires. */
export const withRole = (element: Element, role: string): Element =>
  having(element, { role, ...readAttributes(REQUIRED.get(role) ?? '') });

/** Puts content inside the roles that must be around this one. */
export function inContainer(role: string, content: Element): Element {
  const container = CONTAINERS.get(role);
  return container && !/^(html|body)$/.test(content.name)
    ? fill(read(container), [content])
    : content;
}

/** The keywords of each. The first is its sample. */
export const ARIA_KEYWORDS = byRole({
  'atomic busy disabled modal multiline multiselectable readonly required': 'true false',
  'expanded grabbed hidden selected': 'true false undefined',
  'checked pressed': 'true false mixed undefined',
  autocomplete: 'list inline both none',
  current: 'page step location date time true false',
  dropeffect: 'copy execute link move none popup',
  haspopup: 'true false menu listbox tree grid dialog',
  invalid: 'true false grammar spelling',
  live: 'polite assertive off',
  orientation: 'horizontal vertical undefined',
  relevant: 'additions all removals text',
  sort: 'ascending descending none other',
});

const OTHER_SAMPLES = byRole({
  'activedescendant controls describedby details errormessage flowto labelledby owns': 'to-any',
  [`braillelabel brailleroledescription colindextext description keyshortcuts label placeholder
    roledescription rowindextext valuetext`]: 'x',
  [`colcount colindex colspan level posinset rowcount rowindex rowspan setsize valuemax valuemin
    valuenow`]: '1',
});

export const ARIA: Attributes = readAttributes(
  [...ARIA_KEYWORDS, ...OTHER_SAMPLES]
    .map(([name, values]) => `[aria-${name}=${words(values)[0]}]`)
    .join(''),
);
