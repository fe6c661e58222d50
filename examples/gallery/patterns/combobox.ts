// A field with options that pop up: one to choose from, and one that filters as you type.
import { Combobox } from 'tagwright/aria';

const optionsOf = (...labels: string[]) => labels.map((label) => ({ key: label, label }));

export default [
  Combobox({
    id: 'priority',
    label: 'Priority',
    selected: 'Normal',
    options: optionsOf('Low', 'Normal', 'High', 'Urgent'),
  }),
  Combobox({
    id: 'city',
    label: 'City',
    hint: 'Any city will do.',
    editable: true,
    options: [
      { label: 'Europe', options: optionsOf('Kraków', 'Lisbon', 'Malmö', 'Zürich') },
      { label: 'Americas', options: optionsOf('Bogotá', 'Montréal', 'São Paulo') },
    ],
  }),
];
