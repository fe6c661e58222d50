// A grid whose rows open to show their children. Without JavaScript, all rows are shown.
import { Treegrid } from 'tagwright/aria';

export default Treegrid({
  id: 'budget',
  label: 'Budget',
  expanded: ['home'],
  rows: [
    {
      key: 'home',
      name: 'Home',
      cost: 1340,
      children: [
        { key: 'rent', name: 'Rent', cost: 1150 },
        {
          key: 'bills',
          name: 'Bills',
          cost: 190,
          children: [
            { key: 'power', name: 'Power', cost: 140 },
            { key: 'water', name: 'Water', cost: 50 },
          ],
        },
      ],
    },
    { key: 'travel', name: 'Travel', cost: 86, children: [{ key: 'bus', name: 'Bus', cost: 86 }] },
    { key: 'food', name: 'Food', cost: 420 },
  ],
  columns: [
    { key: 'name', label: 'Item', cell: (row) => row.name, rowHeader: true },
    { key: 'month', label: 'Month', cell: (row) => `€${row.cost}`, align: 'end' },
    { key: 'year', label: 'Year', cell: (row) => `€${row.cost * 12}`, align: 'end' },
  ],
});
