import fc from 'fast-check';
import { render } from 'tagwright';
import { expect, test } from 'vitest';
import { build, documents, parsedForm, parsePlain, seeded, trees } from '../support/trees.js';

/** Changes the nodes that `change` gives a result for. */
function mapNodes(node, change) {
  const children = node.children?.map((child) => mapNodes(child, change));
  return change(node) ?? (children ? { ...node, children } : node);
}

/** A comment has no escapes, so the `<` or `>` that would end one comes back as a reference. */
const readComments = (root) =>
  mapNodes(root, (node) =>
    node.comment
      ? { comment: node.comment.replace(/&lt;/g, '<').replace(/&gt;/g, '>') }
      : undefined,
  );

const emptyNoscripts = (root) =>
  mapNodes(root, (node) => (node.tag === 'noscript' ? { ...node, children: [] } : undefined));

test.each([
  ['tree', trees],
  ['document', documents],
])('parsing a rendered %s gives it back', (_, arbitrary) => {
  fc.assert(
    fc.property(arbitrary, (plain) => {
      const parsed = parsePlain(render(build(plain)));
      expect(parsed.map(readComments)).toEqual([readComments(parsedForm(plain))]);
    }),
    seeded(600),
  );
});

test('with scripting on, nothing gets out of a noscript', () => {
  fc.assert(
    fc.property(trees, (plain) => {
      const parsed = parsePlain(render(build(plain)), { scriptingEnabled: true });
      expect(parsed.map(readComments).map(emptyNoscripts)).toEqual([
        emptyNoscripts(readComments(parsedForm(plain))),
      ]);
    }),
    seeded(400),
  );
});

test('the random trees reach every awkward context', () => {
  const seen = new Set();
  for (const plain of fc.sample(trees, seeded(400))) {
    mapNodes(
      plain,
      (node) => void (node.children?.length && seen.add(`${node.namespace} ${node.tag}`)),
    );
  }
  const html = ['pre', 'textarea', 'script', 'style', 'template', 'noscript', 'td', 'option'];
  expect([...seen]).toEqual(
    expect.arrayContaining([
      ...html.map((tag) => `html ${tag}`),
      ...['svg foreignObject', 'svg script', 'svg style', 'svg title', 'mathml mtext'],
    ]),
  );
});
