import { expect, test } from 'vitest';
import { callStart } from '../../src/dev/call-start.js';
import { projectPath } from '../../src/dev/project-path.js';

test.each([
  ['/srv/app', '/srv/app/src/a.ts', 'src/a.ts'],
  ['/srv/app/', 'file:///srv/app/my%20src/%C3%A9%25.ts?t=1#x', 'my src/é%.ts'],
  ['/srv/app', '/srv/app-two/a.ts', '../app-two/a.ts'],
  ['/srv/app', '/srv/App/a.ts', '../App/a.ts'],
  ['/srv/app', '/srv/app/dist/../src/a.ts', 'src/a.ts'],
  ['/srv/app', '/home/someone/lib/a.ts', '(outside)/a.ts'],
  ['/', '/home/someone/a.ts', '(outside)/a.ts'],
  ['/srv/app', 'https://example.com/lib/a.ts', '(outside)/a.ts'],
  ['C:\\code\\app', 'c:\\Code\\app\\src\\a.ts', 'src/a.ts'],
  ['C:\\code\\app', 'file:///c%3A/code/app/src/a.ts', 'src/a.ts'],
  ['C:\\code\\app', '\\\\?\\C:\\code\\app\\a.ts', 'a.ts'],
  ['C:\\code\\app', 'D:\\code\\app\\a.ts', '(outside)/a.ts'],
  ['\\\\host\\share\\app', 'file://host/share/app/a.ts', 'a.ts'],
  ['\\\\host\\share\\app', '\\\\other\\share\\app\\a.ts', '(outside)/a.ts'],
])('from %s, %s is %s', (root, file, expected) => expect(projectPath(root, file)).toBe(expected));

// A frame points at ¦, and the call starts at §.
test.each([
  'f(§¦div())',
  'f(...§h.¦div())',
  'f(...§¦div())',
  'return §h.div¦()',
  'await §é.$h?.¦div()',
  "x = §h[¦'div']()",
  "§customElement('a-)'¦)()",
  'x = §levels[n - 1]¦()',
  'return§(a ? h1 : h2)¦()',
  'if (a)§¦div()',
  'x = !§¦div()',
  '// A sentence.\n  §¦div()',
  'x = §h.\n  ¦div()',
])('finds the start of the call in %j', (marked) => {
  const text = marked.replace(/[§¦]/g, '');
  expect(callStart(text, marked.indexOf('¦') - 1)).toBe(marked.indexOf('§'));
});
