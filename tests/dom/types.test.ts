import { expect, test } from 'vitest';
import { compile } from '../../harness/tsc.js';

test('handlers get the event of their name, and toDom the type of its element', () => {
  const found = compile({
    'valid.ts': `
      import { a, button, fragment, input, li, p, unchecked } from 'tagwright';
      import { toDom } from 'tagwright/dom';
      import { math } from 'tagwright/mathml';
      import { circle, svg } from 'tagwright/svg';
      button({ onclick: (event) => event.clientX.toFixed(), onkeydown: ({ key }) => key.length }, 'a');
      circle({ r: 1, onpointerdown: (event) => event.pointerId.toFixed() });
      const field: HTMLInputElement = toDom(input({ type: 'hidden' }));
      const link: HTMLAnchorElement = toDom(a({ href: '/' }, 'a'));
      const item: HTMLLIElement = toDom(li({ value: 1 }));
      const shapes: [SVGSVGElement, SVGCircleElement] = [toDom(svg()), toDom(circle({ r: 1 }))];
      const formula: MathMLElement = toDom(math());
      const groups: DocumentFragment[] = [toDom(fragment(p())), toDom([p()]), toDom('a')];
      document.body.append(toDom(unchecked(p())));`,
    'invalid.ts': `import { input, p } from 'tagwright'; import { toDom } from 'tagwright/dom';
      input({ onkeydown: (event) => event.clientX });
      input({ onclick: 'alert(1)' });
      toDom(p()).value;`,
  });
  expect(found.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual([
    expect.stringMatching(/^invalid.ts:2 .*'clientX' does not exist on type 'KeyboardEvent'/),
    expect.stringMatching(/^invalid.ts:3 .*(string|"alert\(1\)")' is not assignable/),
    expect.stringMatching(/^invalid.ts:4 .*'value' does not exist on type 'HTMLParagraphElement'/),
  ]);
});
