// A table that its headers sort.
import { Table } from 'tagwright/aria';

export default Table({
  id: 'planets',
  label: 'The inner planets',
  sort: { column: 'year', direction: 'ascending' },
  rows: [
    { name: 'Mercury', width: 4879, year: 88 },
    { name: 'Venus', width: 12104, year: 225 },
    { name: 'Earth', width: 12756, year: 365 },
    { name: 'Mars', width: 6792, year: 687 },
  ],
  columns: [
    {
      key: 'name',
      label: 'Planet',
      rowHeader: true,
      cell: (row) => row.name,
      sortBy: (row) => row.name,
    },
    {
      key: 'width',
      label: 'Diameter',
      align: 'end',
      cell: (row) => `${row.width.toLocaleString('en')} km`,
      sortBy: (row) => row.width,
    },
    {
      key: 'year',
      label: 'Year',
      align: 'end',
      cell: (row) => `${row.year} days`,
      sortBy: (row) => row.year,
    },
  ],
});
