// Articles that load as you near the end. Without JavaScript, a link leads to the next page.
import { p } from 'tagwright';
import { Feed } from 'tagwright/aria';

const planets = Object.entries({
  Mercury: 'The smallest planet circles the Sun in 88 days.',
  Venus: 'Its thick clouds keep the surface hot enough to melt lead.',
  Earth: 'Water covers about seven tenths of it.',
  Mars: 'Iron oxide in its dust makes it red.',
  Jupiter: 'It has more than twice the mass of all the others together.',
  Saturn: 'Its rings are mostly ice.',
  Uranus: 'It spins on its side.',
  Neptune: 'It was found by calculation before it was seen.',
}).map(([name, fact]) => ({ key: name, heading: name, content: p(fact) }));

const page = (from: number, to: number, next?: string) =>
  Feed({
    id: 'planets',
    label: 'Planets',
    articles: planets.slice(from, to),
    start: from + 1,
    total: planets.length,
    next,
  });

export default page(0, 3, 'feed-2.html');
export const pages = { 'feed-2.html': page(3, 6, 'feed-3.html'), 'feed-3.html': page(6, 8) };
