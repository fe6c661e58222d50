// A choice of one among several.
import { RadioGroup } from 'tagwright/aria';

export default [
  RadioGroup({
    id: 'delivery',
    label: 'Delivery',
    selected: 'standard',
    options: [
      { key: 'standard', label: 'Standard, 2 to 4 days' },
      { key: 'express', label: 'Express, tomorrow' },
      { key: 'collect', label: 'Collect in store', disabled: true },
    ],
  }),
  RadioGroup({
    id: 'gift',
    label: 'Is it a gift?',
    required: true,
    error: 'Choose yes or no.',
    options: [
      { key: 'yes', label: 'Yes' },
      { key: 'no', label: 'No' },
    ],
  }),
];
