// Slides shown one at a time, by buttons, swipes or a timer. Without JavaScript, they scroll.
import { h2, p } from 'tagwright';
import { Carousel } from 'tagwright/aria';

const walks = [
  { key: 'coast', name: 'The coast path', about: 'Cliffs, coves and a ferry home. 14 km.' },
  { key: 'ridge', name: 'The high ridge', about: 'A steep hour, then views all the way. 19 km.' },
  { key: 'river', name: 'The river loop', about: 'Flat and shaded, with a mill to visit. 6 km.' },
];

export default Carousel({
  id: 'walks',
  label: 'Walks of the month',
  interval: 6000,
  attributes: { slide: { style: { padding: '3rem 1.5rem', background: 'var(--tgw-tint)' } } },
  slides: walks.map(({ key, name, about }) => ({
    key,
    label: name,
    content: [h2(name), p(about)],
  })),
});
