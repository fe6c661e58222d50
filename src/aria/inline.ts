import { patterns, type PatternName } from '../generated/aria/patterns.js';
import { script, style } from '../index.js';
import { fail } from '../tree/errors.js';
import { Leaf } from '../tree/leaf.js';
import type { Css, Js } from '../types/values.js';
import { isItem, type Gap, type List, type Props } from './shared/lists.js';

export interface InlineOptions<Skip extends Gap = never> {
  /** The nonce of the page's Content-Security-Policy. */
  readonly nonce?: string | undefined;
  /** The patterns that the page uses. All of them by default. */
  readonly patterns?: List<PatternName, Skip> | undefined;
}

/** Each piece once, after the pieces that it needs. */
function gather(caller: string, kind: 'script' | 'styles', names?: List<string>): string {
  const table: Readonly<Record<string, Record<typeof kind, readonly string[]>>> = patterns;
  const pieces = (names?.filter(isItem) ?? Object.keys(table)).flatMap((name) => {
    if (Object.hasOwn(table, name)) return table[name]![kind];
    const known = Object.keys(table).join(', ');
    fail(`${caller}() knows no pattern named ${JSON.stringify(name)}: choose from ${known}`);
  });
  return [...new Set(pieces)].join('');
}

/** The generated text is our own source, so it counts as a `js` or `css` literal. */
function literal(kind: 'js', text: string): Js;
function literal(kind: 'css', text: string): Css;
function literal(kind: 'js' | 'css', text: string): unknown {
  return new Leaf(kind, text);
}

/**
 * A `script` with the patterns' behaviour, for pages with no bundler. It works anywhere in the
 * page; in `head`, patterns are ready before they are first painted.
 *
 * @example
 * head(title('Account'), patternScript({ nonce, patterns: ['Tabs'] }));
 */
export function patternScript<Called extends boolean = true>({
  nonce,
  patterns,
}: Props<Called, InlineOptions<Gap>, InlineOptions> = {}) {
  const code = gather('patternScript', 'script', patterns);
  // The pieces hand their exports to each other through `$$`.
  return script({ nonce }, literal('js', code && `($$=>{"use strict";${code}})({})`));
}

/**
 * A `style` with the patterns' default look. It belongs in `head`.
 *
 * @example
 * head(title('Account'), patternStyles({ nonce, patterns: ['Tabs'] }));
 */
export function patternStyles<Called extends boolean = true>({
  nonce,
  patterns,
}: Props<Called, InlineOptions<Gap>, InlineOptions> = {}) {
  return style({ nonce }, literal('css', gather('patternStyles', 'styles', patterns)));
}
