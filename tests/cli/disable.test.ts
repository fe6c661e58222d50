import { expect, test } from 'vitest';
import { project } from './support.js';

async function found(name, lines) {
  const command = name.endsWith('.html') ? 'check' : 'lint';
  const { tagwright } = project({ [name]: lines.join('\r\n') });
  const { stdout } = await tagwright(command, '--format=json', '@');
  return JSON.parse(stdout).map(({ line, code, message }) =>
    code === 'unused-disable' ? `${line} ${message}` : `${line} ${code}`,
  );
}

test('in HTML, a comment excuses the next line, and a tag that starts on it', async () => {
  const lines = [
    '<!-- tagwright-disable-next-line -->',
    '<p a=1><img src=a></p>',
    '<p a=1></p>',
    '<!-- tagwright-disable-next-line',
    '     unknown-attribute -- the widget reads it -->',
    '<img src=a',
    '  a=1>',
    '<p a=1></p>',
  ];
  expect(await found('a.html', lines)).toEqual([
    '3 unknown-attribute',
    '6 missing-alt',
    '8 unknown-attribute',
  ]);
});

test('a stretch can be disabled, for all codes or for some', async () => {
  const bad = '<img src=a a=1>';
  const lines = [
    '<!-- tagwright-disable -->',
    bad,
    '<!-- tagwright-enable missing-alt -->',
    bad,
    `<!-- tagwright-enable --><p a=1><!-- tagwright-disable unknown-attribute, missing-alt -->`,
    bad,
  ];
  expect(await found('a.html', lines)).toEqual(['4 missing-alt', '5 unknown-attribute']);
});

test('only a real comment counts', async () => {
  const html = ['<script>"<!-- tagwright-disable -->"</script>', '<p a=1>'];
  expect(await found('a.html', html)).toEqual(['2 unknown-attribute']);
  const source = ["const a = '// tagwright-disable';", 'const A = () => <p a />;'];
  expect(await found('a.tsx', source)).toEqual(['2 unknown-attribute']);
});

test('a comment that excuses nothing is a warning, which says why', async () => {
  const lines = [
    '<!-- tagwright-disable-next-line -->',
    '<!-- tagwright-disable-next-line missing-alt, duplicate-id -->',
    '<img src=a>',
    '<!-- tagwright-disable missing-alts -->',
    '<!-- tagwright-disable-nextline -->',
  ];
  expect(await found('a.html', lines)).toEqual([
    '1 tagwright-disable-next-line excuses nothing.',
    '2 tagwright-disable-next-line excuses no duplicate-id.',
    '4 tagwright-disable does not know the code missing-alts; did you mean missing-alt?',
    '5 tagwright-disable-nextline does nothing; did you mean tagwright-disable-next-line?',
  ]);
});

test('in source code, comments of every kind count, and hold for the uses of a component', async () => {
  const lines = [
    '// tagwright-disable-next-line invalid-child',
    'const A = () => <p><div /></p>;',
    'const B = () => <main><A />',
    '  {/* tagwright-disable-next-line unknown-attribute */}',
    '  <p',
    '    a="1" />',
    '  <p a="1" /></main>;',
    '/** tagwright-disable */',
  ];
  expect(await found('a.tsx', lines)).toEqual([
    '7 unknown-attribute',
    '8 tagwright-disable excuses nothing.',
  ]);
});
