import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from '../../harness/scratch.js';
import { compilers, type Compiler } from '../../harness/tsc.js';
import { expectVerdicts, generated } from './support.js';

const LIBRARIES = ['@shoelace-style/shoelace', 'media-chrome', '@spectrum-web-components/button'];

const IDL = `partial interface HTMLElement { [ReflectURL] attribute USVString mirror; };
  partial interface SVGCircleElement { [Reflect] attribute boolean shiny; };`;

test.each(Object.keys(compilers) as Compiler[])(
  'published libraries and IDL compile under isolatedDeclarations on TypeScript %s',
  async (compiler) => {
    const { code, stderr } = await generated({ 'own.idl': IDL }, ...LIBRARIES, '@/own.idl');
    expect(stderr).toBe('');
    const lines = `
      h.p(x.slButton({ variant: 'primary', href: new URL('https://a.example'), pill: true, class: ['a'] }, 'Go'));
      x.slButton(x.slIcon({ slot: 'prefix' satisfies x.SlButtonSlot, name: 'gear' }));
      x.slInput({ spellcheck: false, step: 'any', minlength: 2, title: 'Name', 'help-text': null });
      x.slBadge({ mirror: '/a' }, h.a({ mirror: '/b' }));
      x.slAnimation({ direction: 'reverse' });
      x.mediaPlayButton({ tooltipplacement: 'left', notooltip: true });
      x.spButton({ variant: 'accent', treatment: 'outline', size: 'm', disabled: true });
      x.slButton({ variant: 'primry' }); // "primry"
      x.slButton({ varient: 'primary' }); // varient
      x.slRating({ max: 'five' }); // 'string' is not assignable
      x.mediaPlayButton({ tooltipplacement: 'above' }); // "above"
      x.mediaPlayButton({ size: 'm' }); // has no attribute size
      x.spButton({ treatment: 'dotted' }); // "dotted"
      void ('prefx' satisfies x.SlButtonSlot); // "prefx"
      h.p(x.slCard(h.div())); // div`;
    expectVerdicts(code, lines, { compiler });
  },
);

test('the order of the sources does not change the module', async () => {
  const forward = await generated({}, ...LIBRARIES);
  expect((await generated({}, ...LIBRARIES.toReversed())).code).toBe(forward.code);
});

test('a bundle holds only the builders that it uses', async () => {
  const { dir, stdout } = await generated({}, '@shoelace-style/shoelace');
  expect(stdout).toMatch(/^Wrote out.ts: 58 custom elements with \d+ attributes.\n\d+ unresolved/);
  writeFileSync(
    join(dir, 'main.ts'),
    "import { slBadge } from './out.js'; console.log(slBadge());",
  );
  const { outputFiles } = await build({
    entryPoints: [join(dir, 'main.ts')],
    tsconfig: join(root, 'tsconfig.json'),
    bundle: true,
    minify: true,
    write: false,
  });
  expect(outputFiles[0]!.text.match(/\bsl-[a-z-]+/g)).toEqual(['sl-badge']);
});
