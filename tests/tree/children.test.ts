import * as h from 'tagwright';
import { div, fragment, p, render, transform, unchecked } from 'tagwright';
import { describe, expect, test } from 'vitest';

const nest = (levels, wrap, inner = 'x') => {
  for (let i = 0; i < levels; i++) inner = wrap(inner);
  return inner;
};

describe('children', () => {
  test.each([
    [p(0), '<p>0</p>'],
    [p(null, undefined, false, ''), '<p></p>'],
    [p(1n, -1.5, 'a'), '<p>1-1.5a</p>'],
    [p({}, ['a', [[h.b(0)], null]], 'c'), '<p>a<b>0</b>c</p>'],
    [p(fragment('a', fragment(h.br()), 1)), '<p>a<br>1</p>'],
    [fragment(), ''],
    [[p(), 'a'], '<p></p>a'],
    [h.br(null, [], ''), '<br>'],
    [h.ul(unchecked(div('<')), unchecked(['<'])), '<ul><div>&lt;</div>&lt;</ul>'],
    [h.html(h.body()), '<!doctype html><html><body></body></html>'],
    [[h.comment('a'), h.html()], '<!doctype html><!--a--><html></html>'],
  ])('case %#', (node, html) => expect(render(node)).toBe(html));

  test('are read back flat, as strings and nodes', () => {
    const child = h.b();
    expect(p(1).children).toEqual(['1']);
    expect(p({ id: 'a' }, '').children).toEqual([]);
    expect(p(1, ['', [2]], child).children).toEqual(['1', '2', child]);
    expect(p(child).children[0]).toBe(child);
  });

  test.each([
    [() => {}, 'a function'],
    [Symbol(), 'a symbol'],
    [true, 'true'],
    [new Date(), 'an object'],
    [new Map().values(), 'an object'],
    [[{}], 'an object'],
  ])('stray %#: the error names the element', (child, kind) => {
    for (const args of [[child], ['a', child], [{}, child]]) {
      expect(() => p(...args)).toThrow(`<p> cannot take ${kind} as a child`);
    }
  });

  test('a look-alike is never a node', () => {
    const fake = JSON.parse('{"kind":"html","text":"<img>"}');
    expect(() => p('a', fake)).toThrow('<p> cannot take an object');
    expect(() => render(fake)).toThrow('cannot take an object');
    expect(() => h.script({}, fake)).toThrow('<script> cannot take an object');
    expect(render(p(fake))).toBe('<p kind="html" text="&lt;img&gt;"></p>');
  });

  test('a void element takes none', () => {
    expect(() => h.br('a')).toThrow('<br> is a void element');
    expect(() => h.img({}, p())).toThrow('<img> is a void element');
  });

  test('render says what to do with async content', () => {
    for (const child of [
      Promise.resolve(),
      { then() {} },
      { async *[Symbol.asyncIterator]() {} },
    ]) {
      expect(() => render(div(p(child)))).toThrow('<p> holds a promise or async iterable');
    }
  });

  test('a node does not pass for a string', () => expect(() => `${p()}`).toThrow('render()'));
});

describe('a node is immutable', () => {
  test('what it was given can change afterwards', () => {
    const attributes = {
      id: 'a',
      class: ['b'],
      style: { top: 0 },
      cite: new URL('https://a.test'),
    };
    const [inner, data] = [['c'], [1]];
    const children = [inner, h.script(h.json(data))];
    const nodes = [h.q(attributes, children), p(inner), fragment(inner)];
    const before = ['<q id="a" class="b" style="top:0" cite="https://a.test/">c'];
    before.push('<script>[1]</script></q><p>c</p>c');
    attributes.id = attributes.class[0] = attributes.style.top = attributes.cite.hash = 'z';
    for (const array of [inner, data, children]) array.push('z');
    expect(render(nodes)).toBe(before.join(''));
  });

  test('what it shows cannot be changed', () => {
    const node = p({ id: 'a' }, 'b');
    expect(() => (node.tag = 'script')).toThrow(TypeError);
    expect(() => (node.attributes.id = 'z')).toThrow(TypeError);
    expect(() => node.children.push('z')).toThrow(TypeError);
    expect(() => fragment('a').children.push('z')).toThrow(TypeError);
    expect(() => (h.comment('a').text = 'z')).toThrow(TypeError);
    expect(render([node, node])).toBe('<p id="a">b</p>'.repeat(2));
  });
});

describe('limits', () => {
  test.each([
    ['render', (node) => render(node)],
    ['pretty', (node) => render(node, { pretty: true })],
    ['transform', (node) => render(transform(node, () => {}))],
  ])('%s takes 1,024 levels and no more', (_, run) => {
    expect(run(nest(1024, div))).toContain('x</div>');
    for (const levels of [1025, 50_000]) {
      expect(() => run(nest(levels, div))).toThrow('<div> is nested too deep');
    }
  });

  test('documents in attributes count as levels', () => {
    const frames = nest(20_000, (srcdoc) => h.iframe({ srcdoc }), p());
    expect(() => render(frames)).toThrow('<iframe> is nested too deep');
  });

  test('arrays may nest and repeat, but not without end', () => {
    const twice = ['a'];
    expect(
      render(
        p(
          [twice, [twice]],
          nest(1024, (inner) => [inner]),
        ),
      ),
    ).toBe('<p>aax</p>');
    expect(() => p(nest(50_000, (inner) => [inner]))).toThrow(
      /^<p> has an array .* nested too deep/,
    );
    const cycle = ['a'];
    cycle.push([cycle, cycle]);
    expect(() => p(cycle)).toThrow('<p> has an array that holds itself');
  });

  test('a million nodes', () => {
    const list = h.ul(Array.from({ length: 1e6 }, () => h.li('<')));
    expect(render(list) === `<ul>${'<li>&lt;</li>'.repeat(1e6)}</ul>`).toBe(true);
  });
});
