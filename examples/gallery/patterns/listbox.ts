// A list from which one option is chosen, or several. Without JavaScript it is a select.
import { Listbox } from 'tagwright/aria';

const optionsOf = (...labels: string[]) => labels.map((label) => ({ key: label, label }));

export default [
  Listbox({
    id: 'delivery',
    label: 'Delivery',
    selected: 'express',
    options: [
      { key: 'standard', label: 'Standard' },
      { key: 'express', label: 'Express' },
      { key: 'today', label: 'Same day', disabled: true },
    ],
  }),
  Listbox({
    id: 'toppings',
    label: 'Toppings',
    hint: 'Choose as many as you like.',
    multiple: true,
    selected: ['Mozzarella', 'Olives'],
    options: [
      { label: 'Cheese', options: optionsOf('Mozzarella', 'Gorgonzola') },
      { label: 'Vegetables', options: optionsOf('Olives', 'Onions', 'Peppers', 'Spinach') },
    ],
  }),
];
