import { expect } from 'vitest';
import { byId, positionOf, withoutAttributes } from './project.js';

// Types, an enum and wide characters make every compiler move lines and columns.
const page = `import { div, li, ul, span as renamed, type Markup } from 'tagwright';
import * as h from 'tagwright';
import { svg } from 'tagwright/svg';
import * as m from 'tagwright/mathml';
import { Tabs } from 'tagwright/aria';
interface Unused {
  value: Markup;
}
enum Size { Small, Large }

const Heading = Size.Large ? h.h2 : h.h3;
const { em: taken } = h;

export const page = async (title: string = 'é😀') => div({ id: 'plain' },
\tul({ id: 'tab' }, ['é😀'].map((text: string) => li({ id: 'callback' }, text))),
  renamed({ id: 'renamed' }), h.p({ id: 'namespace' }),
  // The callee is split over lines.
  h
    .section({ id: 'split' }),
  h['b']({ id: 'computed' }), h.i!({ id: 'asserted' }), h?.u?.({ id: 'optional' }),
  ...[h.s({ id: 'spread' })],
  Heading({ id: 'chosen' }), taken({ id: 'destructured' }),
  h.q({ id: 'awaiting' }, await Promise.resolve(title)),
  svg({ id: 'svg' }), m.math({ id: 'math' }),
  Tabs({ id: 'tabs', label: 'L', tabs: [{ key: 'k', label: 'K', panel: h.p({ id: 'given' }) }] }),
);

export function failure(): string {
  try {
    return String(  h.br({}, 'text' as never));
  } catch (error) {
    return (error as Error).message;
  }
}
`;

const report = `import { render } from 'tagwright';
import { failure, page } from './page.js';

export const report = async () => ({
  html: render(await page(), { sourceMap: true }),
  plain: render(await page()),
  message: failure(),
});
`;

export const files = {
  'src/page.ts': page,
  'src/report.ts': report,
  'src/main.ts': `import { report } from './report.js';
report().then((found) => console.log(JSON.stringify(found)));
`,
  'src/with-dev.ts': `import 'tagwright/dev';\nimport './main.js';\n`,
};

const calls = {
  plain: 'div',
  tab: 'ul',
  callback: 'li',
  renamed: 'renamed',
  namespace: 'h.p',
  split: 'h\n    .section',
  computed: "h['b']",
  asserted: 'h.i!',
  optional: 'h?.u?.',
  spread: 'h.s',
  chosen: 'Heading',
  destructured: 'taken',
  awaiting: 'h.q',
  svg: 'svg',
  math: 'm.math',
  tabs: 'Tabs',
  given: 'h.p',
};

const positions = Object.fromEntries(
  Object.entries(calls).map(([id, callee]) => [
    id,
    positionOf('src/page.ts', page, `${callee}({ id: '${id}'`),
  ]),
);

/** Checks what src/main.ts prints. */
export function expectTraced(output: string) {
  const { html, plain, message } = JSON.parse(output);
  expect(byId(html, 'source')).toMatchObject(positions);
  expect(byId(html, 'component')).toEqual({ tabs: 'Tabs' });
  const parts = [...html.matchAll(/ role="tab\w*"[^>]* data-tagwright-source="(.*?)"/g)];
  expect(parts.map((found) => found[1])).toEqual(Array(3).fill(positions.tabs));
  expect(message).toBe('<br> is a void element and takes no children (at src/page.ts:30:21)');
  expect(withoutAttributes(html)).toBe(plain);
}
