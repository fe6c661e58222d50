import { positionOf } from './project.js';

// Types, an enum and wide characters make every compiler move lines and columns.
const page = `import { div, li, ul, span as renamed, type Markup } from 'tagwright';
import * as h from 'tagwright';
import { svg } from 'tagwright/svg';
import * as m from 'tagwright/mathml';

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
};

export const positions = Object.fromEntries(
  Object.entries(calls).map(([id, callee]) => [
    id,
    positionOf('src/page.ts', page, `${callee}({ id: '${id}'`),
  ]),
);

export const message = '<br> is a void element and takes no children (at src/page.ts:29:21)';
