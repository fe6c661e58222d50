import { expect, test } from 'vitest';
import { decode } from '../../src/cli/decode.js';
import { describeFailure } from '../../src/cli/errors.js';
import { project } from './support.js';

const bytes = (text: string) => Buffer.from(text, 'latin1');
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

const PAGE = `<!doctype html>
<html lang="fr">
<title>Café</title>
<pre>a
b</pre>
<ul><p><input type="checkbox" checked></p></ul>
`;

test.each([
  ['a byte-order mark', `\ufeff${PAGE}`],
  ['UTF-16LE', utf16(`\ufeff${PAGE}`)],
  ['UTF-16BE', utf16(`\ufeff${PAGE}`).swap16()],
  ['UTF-16LE with no mark', utf16(PAGE)],
  ['UTF-16BE with no mark', utf16(PAGE).swap16()],
  ['CRLF', PAGE.replaceAll('\n', '\r\n')],
  ['CR', PAGE.replaceAll('\n', '\r')],
  ['upper-case tags', PAGE.replace(/<[!/]?\w+/g, (tag) => tag.toUpperCase())],
  ['unquoted attributes', PAGE.replaceAll('"', '')],
  ['checked="checked"', PAGE.replace('checked', 'checked="checked"')],
])('a file with %s gives what the clean one does', async (_, saved) => {
  const [clean, variant] = [project({ 'a.html': PAGE }), project({ 'a.html': saved })];
  for (const args of [['convert'], ['check', '--format', 'json']]) {
    expect(await variant.tagwright(...args, '@')).toEqual(await clean.tagwright(...args, '@'));
  }
});

test('a page converts the same without its doctype', async () => {
  const { tagwright } = project({ 'a.html': PAGE, 'b.html': PAGE.replace(/.*\n/, '') });
  const { stdout } = await tagwright('convert', '@/a.html');
  expect((await tagwright('convert', '@/b.html')).stdout).toBe(stdout);
});

test('check fails a page with no doctype', async () => {
  const { tagwright } = project({ 'a.html': '<html lang="en"><title>a</title><p>b' });
  const { stdout } = await tagwright('check', '--format', 'json', '@');
  expect(JSON.parse(stdout)).toMatchObject([{ code: 'missing-doctype', severity: 'error' }]);
});

test.each([
  ['<meta charset=iso-8859-1>', '\x93caf\xe9\x94 \x80', '“café” €'],
  ['<meta http-equiv=Content-Type content="text/html; charset=koi8-r">', '\xc4\xc1', 'да'],
  ['<meta charset=shift_jis>', '\x93\xfa\x96\x7b', '日本'],
  ['<meta charset=iso-2022-jp>', '\x1b$BF|K\\\x1b(B', '日本'],
  [`<!-- <meta charset=koi8-r> ${' '.repeat(2000)} --><meta charset=latin2>`, '\xb3', 'ł'],
  ['<?xml version="1.0" encoding="ISO-8859-1"?>', '\xe9', 'é'],
  ['<meta charset=x-user-defined>', '\x80', '€'],
  ['<META CONTENT="text/html;CHARSET = \'koi8-r\'" HTTP-EQUIV=Content-Type>', '\xd6', 'ж'],
  ['<meta content="charset=koi8-r"><meta charset=nope><meta/charset=" latin2 ">', '\xb3', 'ł'],
  ['<a title="<meta charset=koi8-r>"><meta charset=latin2>', '\xb3', 'ł'],
  [`${' '.repeat(1015)}<meta charset=latin2>`, '\xb3', 'ł'],
  ['<meta charset=utf-16>', '\xc3\xa9', 'é'],
])('a declared encoding is followed: %#', async (start, raw, text) => {
  expect(await decode(bytes(start + raw))).toMatchObject({ text: start + text });
});

test.each([
  '<meta charset="ENCODING">',
  '<meta http-equiv="content-type" content="text/html; charset=ENCODING">',
])('a file that is saved as %s says is clean, and converts as its UTF-8 twin', async (meta) => {
  const page = (label: string) =>
    `<!doctype html><html lang=fr>${meta.replace('ENCODING', label)}<title>Café</title>`;
  const { tagwright } = project({
    'clean.html': page('utf-8'),
    'legacy.html': bytes(page('windows-1252')),
    'ascii.html': page('windows-1252').replace('é', '&eacute;'),
    'wrong.html': page('windows-1252'),
    'unknown.html': page('nonesuch').replace('é', 'e'),
  });
  const checked = await tagwright('check', '--format', 'json', '@/legacy.html');
  expect([checked.code, JSON.parse(checked.stdout)]).toMatchObject([0, [{ severity: 'warning' }]]);
  expect((await tagwright('check', '@/ascii.html')).code).toBe(0);
  expect((await tagwright('check', '@/wrong.html')).code).toBe(1);
  expect((await tagwright('check', '@/unknown.html')).code).toBe(1);
  for (const flags of [[], ['--loose']]) {
    expect((await tagwright('convert', ...flags, '@/ascii.html')).stdout).toBe(
      (await tagwright('convert', '@/clean.html')).stdout,
    );
  }
  expect(await tagwright('convert', '@/legacy.html')).toMatchObject({
    stdout: (await tagwright('convert', '@/clean.html')).stdout,
    stderr: expect.stringContaining('read as windows-1252, and the page now declares utf-8'),
  });
  expect((await tagwright('convert', '--loose', '@/legacy.html')).stdout).toContain('1252');
});

test.each(['charset', 'charset ', 'charset=', 'charset = '])(
  'a content that stops at "%s" declares nothing',
  async (end) => {
    const meta = `<meta http-equiv=content-type content="text/html; ${end}">`;
    expect(await decode(Buffer.from(`${meta}é`))).toEqual({ text: `${meta}é` });
    expect((await decode(bytes(`${meta}<meta charset=latin2>\xb3`))).text.at(-1)).toBe('ł');
  },
);

test.each(['', '\ufeff', ' \r\n'])(
  'an empty file, %j, gets a word from both commands',
  async (text) => {
    const { tagwright } = project({ 'a.html': text });
    const checked = await tagwright('check', '--format', 'json', '@');
    expect([checked.code, JSON.parse(checked.stdout)]).toMatchObject([
      0,
      [{ severity: 'warning', message: 'The file is empty.' }],
    ]);
    expect((await tagwright('check', '@')).stdout).toContain('The file is empty.');
    expect((await tagwright('convert', '@')).stderr).toBe('a.html:1:1: the file is empty\n');
  },
);

test('a declaration that the bytes contradict is followed, with a word of doubt', async () => {
  expect(await decode(Buffer.from('<meta charset=latin1>é'))).toEqual({
    text: '<meta charset=latin1>Ã©',
    doubt: expect.stringContaining('look like UTF-8'),
  });
});

test.each([
  [
    bytes('\xef\xbf\xbd\r\n\xc3\xa9 \xe9'),
    /^f:2:3: .*not UTF-8, and the file declares no encoding/,
  ],
  [bytes('<meta charset=utf-8>\n\xe9'), /^f:2:1: the file declares UTF-8, but the bytes/],
  [bytes('\xff\xfe<\0\0\xd8'), /^f:1:2: the file starts as UTF-16LE, but the bytes/],
  [bytes('\xff\xfe\0\0<\0\0\0'), /^f: the file is UTF-32/],
  [bytes('<meta charset=iso-2022-kr>\xe9'), /^f: .*an encoding that browsers refuse/],
])('bytes that cannot be read are refused with the cause: %#', async (input, message) => {
  const outcome = await decode(input).catch((error) => describeFailure('f', error));
  expect(outcome).toMatch(message);
});
