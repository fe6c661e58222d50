// Random markup drawn from the model: mostly plausible, seldom valid.
import fc from 'fast-check';
import { model } from '../../src/generated/model/index.js';
import { attributeSetOf } from '../../src/model/lookup.js';

const keys = Object.keys(model.elements).filter((key) => !/^(#custom|html|head|body)$/.test(key));
const htmlKeys = keys.filter((key) => !key.includes(':'));
const strangers = ['center', 'font', 'my-tag', 'class', 'x:y', 'font-face', 'xmp', 'constructor'];
const texts = ['', '', '', ' ', '\n  ', 'text', ' a\n b ', '&lt;`${x}`\\', '<!-- note -->'];
const values = ['', '0', '2', '1.5', 'true', 'false', 'x', '#a', 'a b', 'javascript:go()'];
const extras = ['align', 'hx-get', 'data-x', 'onclick', 'online', 'role', 'role', 'tabindex'];

/** The names and values that occur anywhere in a part of the model. */
function wordsIn(part: unknown, pattern: RegExp): string[] {
  return [...JSON.stringify(part).matchAll(pattern)].flatMap(([, found]) => JSON.parse(found!));
}

export function soup(count: number, seed: number): string[] {
  const dice = fc.sample(fc.noBias(fc.infiniteStream(fc.noBias(fc.nat()))), {
    seed,
    numRuns: 1,
  })[0]!;
  const roll = (sides: number): number => dice.next().value % sides;
  const pick = <Item>(items: readonly Item[]): Item => items[roll(items.length)]!;

  function attribute(key: string): string {
    const element = Object.hasOwn(model.elements, key) ? model.elements[key]! : undefined;
    const all = attributeSetOf(model, element ?? model.elements['div']!).attributes;
    const own = Object.keys(element?.attributes ?? {});
    const common = Object.keys(all).filter((name) => !name.startsWith('on'));
    const name = pick(pick([own.length ? own : common, own.length ? own : extras, common, extras]));
    const keywords =
      name === 'role'
        ? Object.keys(model.roles)
        : wordsIn(all[name] ?? {}, /"(?:keywords|suggestions)":(\[.*?\])/g);
    return ` ${name}="${pick(keywords.length && roll(8) ? keywords : values)}"`;
  }

  function markup(key: string, depth: number): string {
    const name = key.replace(/^(svg|mathml):/, '');
    const content = Object.hasOwn(model.elements, key) ? model.elements[key]!.content : [];
    const named = wordsIn(content, /"element","name":(".*?")/g);
    const kin = keys.filter((each) => name !== key && each.startsWith(key.slice(0, 4)));
    const usual = named.length ? named : kin.length ? kin : htmlKeys;
    const child = () =>
      pick(roll(5) ? usual : pick([htmlKeys, strangers, ['a', 'div', 'svg:svg']]));
    const children = Array.from({ length: depth ? roll(4) : 0 }, () => markup(child(), depth - 1));
    const attributes = Array.from({ length: pick([0, 0, 1, 1, 2, 3]) }, () => attribute(key));
    const inner = pick(texts) + children.map((each) => each + pick(texts)).join('');
    return `<${name}${attributes.join('')}>${inner}</${name}>`;
  }

  const roots = [...htmlKeys, 'svg:svg', 'svg:svg', 'mathml:math', 'dl', 'select', 'table', 'a'];
  return Array.from({ length: count }, () => {
    const start = roll(2) ? '<!doctype html><title>t</title>' : '';
    return start + markup(pick(roots), 3);
  });
}
