// Programs with more states than could ever be listed. Each must end, with its fault found.
import { expect, test } from 'vitest';
import { brief, lintText } from './support.js';

const times = (count: number, line: (index: number) => string, joint = '\n') =>
  Array.from({ length: count }, (_, index) => line(index)).join(joint);

test.each([
  [
    'thirty choices in a ladder',
    `const A = (c) => <p>{${times(30, (i) => `c.a${i} ? <b /> :`)} <div />}</p>;`,
  ],
  [
    'thirty choices inside one another',
    `const A = (c) => <p>${times(30, (i) => `{c.a${i} ? <i /> : <b>`)}<div />${times(30, () => '</b>}')}</p>;`,
  ],
  [
    'two hundred choices side by side',
    `const A = (c) => <p>${times(200, (i) => `{c.a${i} ? <i /> : <b />}`)}{c.last && <div />}</p>;`,
  ],
  [
    'a value that is wrapped in one of two ways, forty times',
    `function A(c) { let x = <div />; ${times(40, (i) => `x = c.a${i} ? <b>{x}</b> : <i>{x}</i>;`)} return <p>{x}</p>; }`,
  ],
  [
    'a condition of sixty parts',
    `const A = (c) => <p>{${times(30, (i) => `(c.a${i} || c.b${i})`, ' && ')} && <div />}</p>;`,
  ],
  [
    'a text and a tag that are chosen forty times',
    `function A(c) { let text = '', Tag = 'b'; ${times(40, (i) => `if (c.a${i}) { text += 'a' + text; Tag = c.b${i} ?? Tag; }`)} return <><Tag>{text}</Tag><p><div /></p></>; }`,
  ],
  [
    'components that each use the one before three times',
    `const C0 = () => <b />; ${times(30, (i) => `const C${i + 1} = () => <b><C${i} /><C${i} /><C${i} /></b>;`)}
     const A = () => <p><C30 /><div /></p>;`,
  ],
  [
    'helpers that each call the one before three times',
    `const f0 = () => <b />; ${times(30, (i) => `const f${i + 1} = () => <b>{f${i}()}{f${i}()}{f${i}()}</b>;`)}
     const A = () => <p>{f30()}<div /></p>;`,
  ],
  [
    'a list that doubles',
    `function A() { let x = [<b />]; ${times(60, () => 'x = [...x, ...x];')} return <><i>{x}</i><p><div /></p></>; }`,
  ],
  [
    'loops over constants inside one another',
    `const N = [1, 2, 3, 4, 5, 6, 7, 8];
     const A = () => <p><div />${times(12, () => '{N.map(() => <b>')}${times(12, () => '</b>)}')}</p>;`,
  ],
  [
    'components that render each other',
    'const B = () => <b><C /><C /></b>; const C = () => <i><B /><B /></i>; const A = () => <p><B /><div /></p>;',
  ],
  [
    'an object that holds itself',
    'function A() { const o = {}; o.o = o; const l = []; l.push(l); return <p><B o={o} />{l}<div /></p>; } const B = (p) => p.o;',
  ],
])('%s', (_, code) => expect(brief(lintText(code))).toEqual(['error div in p']));

test.each([
  `x = ${'('.repeat(100_000)}1${')'.repeat(100_000)}`,
  `x = ${'<b>'.repeat(100_000)}${'</b>'.repeat(100_000)}`,
  `x = <p>{a${' + a'.repeat(100_000)}}</p>`,
])('code that would end the parser is refused: %#', (code) => {
  expect(() => lintText(code)).toThrow('nested too deep');
});

test('a CommonJS file may return at its top', () => {
  const code = 'if (a) return; module.exports = () => <p><div /></p>;';
  expect(brief(lintText(code, {}, 'a.js'))).toEqual(['error div in p']);
});

test('a file that does not parse is refused, with the place', () => {
  expect(() => lintText('const a = 1;\nconst A = () => <p>;')).toThrow(
    expect.objectContaining({ place: expect.objectContaining({ line: 2 }) }),
  );
});
