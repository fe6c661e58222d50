import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../harness/scratch.js';
import { expectVerdicts, generated } from './support.js';

const IDL = `
partial interface HTMLButtonElement {
  [Reflect] attribute boolean shiny;
  [Reflect="glow-for"] attribute Element? glowForElement;
  [Reflect] attribute DOMString name;
  attribute double warmth;
  undefined polish();
};
partial interface HTMLMediaElement { [ReflectURL] attribute USVString lyrics; };
partial interface HTMLTableElement { [Reflect] attribute DOMString border; };
partial interface HTMLElement {
  [Reflect] attribute DOMTokenList moods;
  [Reflect] attribute boolean size;
};
partial interface mixin GlobalEventHandlers { attribute EventHandler onshine; };
interface mixin Counted { [Reflect] attribute unsigned long count; [Reflect] attribute Mood mood; };
HTMLParagraphElement includes Counted;
partial interface SVGCircleElement { readonly attribute SVGAnimatedNumber wobbleRate; };`;

test('own IDL adds attributes to the elements that have the interface', async () => {
  const { code, stdout, stderr } = await generated({ 'idl/own.idl': IDL }, '@/idl');
  expect(stdout).toBe(
    'Wrote out.ts: 10 attributes from IDL.\n1 unresolved type became text: Mood.\n',
  );
  expect(stderr).toMatch(
    /^\S*own.idl: HTMLButtonElement.warmth has no \[Reflect\], so it adds no attribute\n$/,
  );
  const lines = `import * as S from 'tagwright/svg';
      h.button({ shiny: true, 'glow-for': 'a', moods: ['calm'], size: true, onshine: h.js\`a\` });
      h.video({ lyrics: h.unsafeUrl('a') }); h.audio({ lyrics: 'a' }); h.table({ border: 1 });
      h.p({ count: 2, mood: 'calm' }); h.input({ size: 2 });
      S.circle({ wobbleRate: 2, onshine: h.js\`a\` });
      h.div({ shiny: true }); // shiny
      h.button({ warmth: 2 }); // warmth
      h.p({ count: 'two' }); // 'string' is not assignable
      h.p({ onshine: 'a' }); // a handler takes js
      S.circle({ moods: 'calm' }); // moods`;
  expectVerdicts(code, lines);
});

test('the IDL that the model was built from adds nothing', async () => {
  const { code, stdout, stderr } = await generated({}, '@webref/idl');
  expect(stdout + stderr).toBe('Wrote out.ts: the sources add nothing to what is built in.\n');
  expect(code).not.toContain('declare module');
});

test('a newer standard adds what is new in it, and not what is obsolete', async () => {
  const html = readFileSync(join(root, 'node_modules/@webref/idl/html.idl'), 'utf8');
  const newer = html
    .replace(
      /^interface HTMLDialogElement .*/m,
      '$&\n[CEReactions, Reflect] attribute boolean wobbly;',
    )
    .replace(
      /^partial interface HTMLDivElement .*/m,
      '$&\n[CEReactions, Reflect] attribute boolean old;',
    );
  const { code, stdout } = await generated({ 'idl/html.idl': newer }, '@/idl');
  expect(stdout).toBe('Wrote out.ts: 1 attribute from IDL.\n');
  expect(code).toMatch(/interface DialogAttributes \{\n.*\n {4}wobbly\?: boolean/);
});
