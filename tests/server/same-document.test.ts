import fc from 'fast-check';
import { render } from 'tagwright';
import { renderAsync, renderToStream } from 'tagwright/server';
import { expect, test } from 'vitest';
import { build, documents, seeded, trees } from '../support/trees.js';
import { delays, delaysAndDeferrals, textOf } from './support.js';

const roots = fc.oneof(trees, documents);

test('the stream gives the text of render, whichever children come late', async () => {
  await fc.assert(
    fc.asyncProperty(roots, delays, async (plain, delay) => {
      const stream = renderToStream(delay(build(plain, delay)));
      expect(await textOf(stream)).toBe(render(build(plain)));
    }),
    seeded(400),
  );
});

test('renderAsync gives the text of render, plain or pretty, with defer written in place', async () => {
  await fc.assert(
    fc.asyncProperty(roots, delaysAndDeferrals, fc.boolean(), async (plain, delay, pretty) => {
      const html = await renderAsync(delay(build(plain, delay)), { pretty });
      expect(html).toBe(render(build(plain), { pretty }));
    }),
    seeded(400),
  );
});
