// Several numbers on one track. No thumb can pass another.
import { MultiSlider } from 'tagwright/aria';

export default [
  MultiSlider({
    id: 'price',
    label: 'Price',
    max: 500,
    step: 10,
    valueText: '€{value}',
    thumbs: [
      { key: 'from', name: 'from', label: 'Lowest price', value: 120 },
      { key: 'to', name: 'to', label: 'Highest price', value: 380 },
    ],
  }),
  MultiSlider({
    id: 'grades',
    label: 'Grade limits',
    hint: 'The points that each grade needs.',
    thumbs: [
      { key: 'pass', label: 'Pass', value: 40 },
      { key: 'merit', label: 'Merit', value: 65 },
      { key: 'distinction', label: 'Distinction', value: 100 },
    ],
  }),
];
