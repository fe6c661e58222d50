import { render } from 'tagwright';
import * as aria from 'tagwright/aria';
import { expect, test } from 'vitest';

const GAPS = [false, null, undefined, '', 0];

const item = (key) => ({ key, label: key, heading: key, panel: key, content: key, value: 1 });
const column = (key) => ({ key, label: key, cell: (row) => row.key });

// Each takes the function that makes a list, and so is built both with gaps and without.
const patterns = {
  Accordion: (list) => ({ sections: list(item('a'), item('b')) }),
  Breadcrumb: (list) => ({ items: list(item('a'), item('b')) }),
  Carousel: (list) => ({ slides: list(item('a'), item('b')) }),
  CheckboxGroup: (list) => ({ options: list(item('a'), item('b')) }),
  Combobox: (list) => ({ options: list(item('a'), { label: 'G', options: list(item('b')) }) }),
  Feed: (list) => ({ articles: list(item('a'), item('b')) }),
  Grid: (list) => ({ columns: list(column('c')), rows: list(item('a'), item('b')) }),
  Listbox: (list) => ({ options: list({ label: 'G', options: list() }, item('a')) }),
  Menu: (list) => ({
    items: list(
      { ...item('a'), items: list(item('b')) },
      { ...item('c'), items: list() },
      { ...item('d'), type: 'radio', options: list(item('e')) },
    ),
  }),
  MenuButton: (list) => ({ items: list() }),
  MultiSlider: (list) => ({ thumbs: list(item('a'), item('b')) }),
  RadioGroup: (list) => ({ options: list(item('a'), item('b')) }),
  Table: (list) => ({ columns: list(column('c')), rows: [item('a')] }),
  Tabs: (list) => ({ tabs: list(item('a'), item('b')) }),
  Treegrid: (list) => ({
    columns: list(column('c')),
    rows: list({ key: 'a', children: list({ key: 'b', children: list() }) }),
  }),
  TreeView: (list) => ({ items: list({ ...item('a'), items: list(item('b')) }) }),
};

const html = (name, props) => render(aria[name]({ id: 'x', label: 'X', ...props }));

test.each(Object.entries(patterns))('%s leaves out the gaps in its lists', (name, props) => {
  const withGaps = props((...items) => [...GAPS, ...items.flatMap((each) => [each, ...GAPS])]);
  expect(html(name, withGaps)).toBe(
    html(
      name,
      props((...items) => items),
    ),
  );
});

test.each([
  [
    [false, { n: 1 }, false, [2]],
    ['{"n":1}', '[2]'],
  ],
  [
    [true, false],
    ['true', 'false'],
  ],
  [
    [false, false],
    ['false', 'false'],
  ],
  [
    [0, false, '', null],
    ['0', 'false', '""', 'null'],
  ],
  [
    [{ n: 1 }, false, null],
    ['{"n":1}', 'false', 'null'],
  ],
])('a table leaves out false only among objects: %j', (rows, shown) => {
  const columns = [{ key: 'a', label: 'A', cell: (row) => `(${JSON.stringify(row)})` }];
  const table = html('Table', { columns, rows, sort: false });
  expect(table.match(/(?<=\().*?(?=\))/g)).toEqual(shown);
});

test.each([null, false])('%s selects nothing, not even a key of that spelling', (none) => {
  const options = [item('null'), item('false')];
  expect(html('Listbox', { options, selected: [none, 'null'] })).toBe(
    html('Listbox', { options, selected: 'null' }),
  );
  for (const name of ['RadioGroup', 'Combobox']) {
    expect(html(name, { options, selected: none })).toBe(html(name, { options }));
  }
  const editable = { options, editable: true, keyName: 'key' };
  expect(html('Combobox', { ...editable, selected: none })).toBe(html('Combobox', editable));
});

test('an error counts the gaps in the place that it names', () => {
  expect(() => html('Tabs', { tabs: [false, item('a'), null, item('a')] })).toThrow(
    'in tabs[1] and tabs[3]',
  );
});

test('the names of patterns to inline may have gaps', () => {
  const styles = (patterns) => render(aria.patternStyles({ patterns }));
  expect(styles([false, 'Tabs'])).toBe(styles(['Tabs']));
});
