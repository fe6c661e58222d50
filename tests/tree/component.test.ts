import { component, div, fragment, li, p, render, ul, type Children } from 'tagwright';
import { defer, renderAsync, renderToStream } from 'tagwright/server';
import { describe, expect, test } from 'vitest';
import { compile } from '../../harness/tsc.js';
import type { FragmentNode, Pending } from '../../src/tree/nodes.js';

const traced = (node: unknown) =>
  render(node as Children, { sourceMap: true }).replaceAll('data-tagwright-component', 'of');
const returning = <Value>(value: Value) => component('A', () => value)();

describe('component', () => {
  test('marks roots only, and only with the option on', () => {
    const node = returning(div(p()));
    expect(traced(node)).toBe('<div of="A"><p></p></div>');
    expect(render(node)).toBe('<div><p></p></div>');
  });

  test('marks each root of arrays and fragments, and passes text through', () => {
    expect(traced(returning([p(), 'x', null, [fragment(p(), 0)]]))).toBe(
      '<p of="A"></p>x<p of="A"></p>0',
    );
    for (const value of ['text', 0, null, undefined, ['a']]) expect(returning(value)).toBe(value);
  });

  test('lists nested roots outermost first', () => {
    const Outer = component('Outer', () => [returning(p()), p()]);
    expect(traced(Outer())).toBe('<p of="Outer A"></p><p of="Outer"></p>');
  });

  test('does not mark a node for its other users, nor change the caller’s array', () => {
    const shared = li();
    const children = Object.freeze([shared]);
    expect(traced(ul(returning(children), children))).toBe('<ul><li of="A"></li><li></li></ul>');
  });

  test('marks what promises, thenables and generators give', async () => {
    expect(traced(await returning(Promise.resolve([p()])))).toBe('<p of="A"></p>');
    const thenable = { then: (resolve: (value: unknown) => void) => void resolve(p()) };
    expect(traced(await returning(thenable))).toBe('<p of="A"></p>');

    const seen: string[] = [];
    const Rows = component('Rows', async function* () {
      try {
        yield* [li(), li(), li()];
      } finally {
        seen.push('closed');
      }
    });
    const rows = Rows();
    seen.push(traced((await rows.next()).value));
    for await (const row of rows) if (seen.push(traced(row))) break;
    expect(seen).toEqual(['<li of="Rows"></li>', '<li of="Rows"></li>', 'closed']);
  });

  test('marks roots that a fragment still waits for, and keeps their rejection', async () => {
    const node = returning(fragment(Promise.resolve(p()), Promise.reject(new Error('late'))));
    const [first, second] = (node as unknown as FragmentNode).children as Pending[];
    await new Promise((resolve) => setImmediate(resolve));
    expect(traced(await first!.source)).toBe('<p of="A"></p>');
    await expect(second!.source).rejects.toThrow('late');
  });

  test('keeps deferred content deferred, and marks it, its fallback and its recovery', async () => {
    let resolve!: (node: Children) => void;
    const promise = new Promise<Children>((given) => (resolve = given));
    const slow = returning(defer(promise, { fallback: p('wait') }));
    let html = '';
    for await (const chunk of renderToStream(div(slow), { sourceMap: true })) {
      html += Buffer.from(chunk).toString();
      if (html.includes('wait')) resolve(p('done'));
    }
    expect(html).toMatch(/component="A">wait<.*component="A">done</s);

    const failing = defer(Promise.reject(new Error('down')), { onError: () => p('sorry') });
    expect(await renderAsync(returning(failing), { sourceMap: true })).toBe(
      '<p data-tagwright-component="A">sorry</p>',
    );
  });

  test('keeps this, arguments, length and properties', () => {
    function greet(this: { word: string }, name: string) {
      return p(this.word, name);
    }
    const Greet = component('Greet', Object.assign(greet, { size: 2 }));
    expect(render(Greet.call({ word: 'Hi ' }, 'you'))).toBe('<p>Hi you</p>');
    expect([Greet.name, Greet.length, Greet.size]).toEqual(['Greet', 1, 2]);
  });

  test('keeps a name one word and escapes it', () => {
    expect(traced(component('My "card"', () => p())())).toBe('<p of="My-&quot;card&quot;"></p>');
  });

  test('refuses bad input', () => {
    expect(() => component('', () => p())).toThrow('component() takes a name, then a function');
    expect(() => component('A', p() as never)).toThrow('A must be a function, not a node');
    const loop: unknown[] = [];
    loop.push(loop, loop);
    expect(() => traced(returning(loop))).toThrow('an array that holds itself');
  });

  test('keeps the function’s type, generics included', () => {
    const code = `import { component, li, ul } from 'tagwright';
      const List = component('List', <T>(items: T[], label: (item: T) => string) =>
        ul(items.map((item) => li(label(item)))));
      List([1], (item) => item.toFixed());
      List(['a'], (item) => item.toFixed());
      const Method = component('Method', function (this: { text: string }) { return li(this.text); });
      Method.call({ text: 'a' });
      Method();`;
    expect(compile({ 'a.ts': code })).toMatchObject([
      { line: 5, message: expect.stringContaining("'toFixed' does not exist on type 'string'") },
      { line: 8, message: expect.stringContaining("The 'this' context") },
    ]);
  });
});
