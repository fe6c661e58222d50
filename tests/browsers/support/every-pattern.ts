import { button, form, hr, input, label, p } from 'tagwright';
import * as aria from 'tagwright/aria';
import { named } from '../../aria/composite.js';

const fruit = named('Apple', 'Banana', 'Cherry');
const columns = [
  { key: 'name', label: 'Name', rowHeader: true, cell: (row: { key: string }) => row.key },
  {
    key: 'act',
    label: 'Act',
    cell: ({ key }: { key: string }) => button({ type: 'button', id: `edit-${key}` }, 'Edit'),
  },
];
const rename = aria.Dialog({
  id: 'rename',
  label: 'Rename',
  trigger: 'Open',
  content: label('New name', input({ id: 'new-name' })),
});

/** A form with each pattern that has a behaviour. */
export const everyPattern = form(
  { id: 'all' },
  rename,
  aria.AlertDialog({
    id: 'sure',
    label: 'Sure?',
    trigger: 'Ask',
    content: 'No undo.',
    confirm: 'Go',
  }),
  aria.MenuButton({
    id: 'actions',
    label: 'Actions',
    items: [{ key: 'share', label: 'Share', items: named('Mail', 'Post') }, ...named('Copy')],
  }),
  aria.Tooltip({
    id: 'tip',
    label: 'Out of the inbox',
    trigger: (attributes) => button({ ...attributes, type: 'button', id: 'archive' }, 'Archive'),
  }),
  aria.Combobox({ id: 'pick', label: 'Pick', options: fruit, selected: 'banana' }),
  aria.Combobox({ id: 'type', label: 'Type', editable: true, options: fruit, keyName: 'key' }),
  aria.Combobox({
    id: 'city',
    label: 'City',
    editable: true,
    source: '/cities.json',
    keyName: 'code',
  }),
  aria.DatePicker({ id: 'arrival', label: 'Arrival', value: '2027-03-14' }),
  aria.Calendar({ id: 'visit', label: 'Visit', value: '2027-04-05' }),
  aria.Listbox({ id: 'list', label: 'List', options: fruit, selected: 'banana' }),
  aria.TreeView({
    id: 'tree',
    label: 'Tree',
    name: 'tree',
    items: [{ key: 'src', label: 'src', items: named('Main') }, ...named('Docs')],
  }),
  aria.Tabs({
    id: 'tabs',
    label: 'Tabs',
    tabs: [
      { key: 'one', label: 'One', panel: p('First') },
      { key: 'two', label: 'Two', panel: 'Second' },
      {
        key: 'three',
        label: 'Three',
        panel: aria.Dialog({ id: 'deep', label: 'Deep', trigger: 'Open deep', content: 'Inside' }),
      },
    ],
  }),
  aria.Accordion({
    id: 'faq',
    label: 'FAQ',
    sections: [{ key: 'a', heading: 'Why', panel: 'So' }],
  }),
  aria.Disclosure({ id: 'more', label: 'More', content: 'Less' }),
  aria.Carousel({
    id: 'tour',
    label: 'Tour',
    slides: fruit.map(({ key }) => ({ key, content: p(key) })),
  }),
  aria.CheckboxGroup({ id: 'boxes', label: 'Boxes', options: fruit, checked: ['apple'] }),
  aria.Slider({ id: 'volume', label: 'Volume', value: 40 }),
  aria.MultiSlider({
    id: 'price',
    label: 'Price',
    thumbs: [
      { key: 'from', label: 'From', value: 20 },
      { key: 'to', label: 'To', value: 40 },
    ],
  }),
  aria.Spinbutton({ id: 'guests', label: 'Guests', value: 2 }),
  aria.Menubar({ id: 'bar', label: 'Bar', items: [{ key: 'file', label: 'File', items: fruit }] }),
  aria.Toolbar({
    id: 'format',
    label: 'Format',
    content: [
      aria.ToggleButton({ id: 'bold', label: 'Bold', name: 'bold' }),
      hr(),
      button({ type: 'button', id: 'clear' }, 'Clear'),
    ],
  }),
  aria.Grid({ id: 'grid', label: 'Grid', selection: 'multiple', rows: fruit, columns }),
  aria.Treegrid({
    id: 'rows',
    label: 'Rows',
    selection: 'single',
    rows: [{ key: 'top', children: [{ key: 'child' }] }],
    columns,
  }),
  aria.Table({
    id: 'table',
    label: 'Table',
    rows: [2, 1],
    columns: [{ key: 'size', label: 'Size', cell: (row) => row, sortBy: (row) => row }],
  }),
  aria.WindowSplitter({ id: 'split', label: 'Split', value: 30, primary: 'A', secondary: 'B' }),
  aria.Feed({ id: 'news', label: 'News', articles: [{ key: 1, heading: 'New', content: 'Text' }] }),
);
