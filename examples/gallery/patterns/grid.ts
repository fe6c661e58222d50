// A table that is one tab stop. Arrows move between its cells and the controls in them.
import { a, input } from 'tagwright';
import { Grid } from 'tagwright/aria';

const stock = [
  { key: 'A-104', name: 'Oak shelf', price: 89, count: 12 },
  { key: 'A-221', name: 'Desk lamp', price: 34.5, count: 40 },
  { key: 'B-017', name: 'Wool rug', price: 210, count: 3 },
  { key: 'C-530', name: 'Coat stand', price: 55, count: 9 },
];

export default Grid({
  id: 'stock',
  label: 'Stock',
  rows: stock,
  selection: 'multiple',
  selected: ['A-221'],
  columns: [
    { key: 'name', label: 'Product', cell: (row) => row.name, rowHeader: true },
    { key: 'code', label: 'Code', cell: (row) => a({ href: '#stock' }, row.key) },
    { key: 'price', label: 'Price', cell: (row) => `€${row.price.toFixed(2)}`, align: 'end' },
    {
      key: 'count',
      label: 'Count',
      align: 'end',
      cell: ({ name, count }) =>
        input({ type: 'number', value: count, min: 0, max: 999, 'aria-label': `${name} count` }),
    },
  ],
});
