// A number picked from a range.
import { Slider } from 'tagwright/aria';

export default [
  Slider({ id: 'volume', label: 'Volume', value: 40, valueText: '{value}%' }),
  Slider({
    id: 'heat',
    label: 'Temperature',
    hint: 'For the living room.',
    min: 15,
    max: 25,
    step: 0.5,
    value: 21.5,
    valueText: '{value} °C',
  }),
];
