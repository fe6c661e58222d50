import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { parseSync } from 'oxc-parser';
import { js, json, render, script } from 'tagwright';
import { describe, expect, test } from 'vitest';
import { parsePlain, seeded } from '../support/trees.js';

/** Calls `js` as a literal would, with `§` for each value. */
function literal(source, ...values) {
  const parts = source.split('§');
  return js(Object.assign(parts, { raw: [...parts] }), ...values);
}
const holes = (source) => source.split('§').length - 1;
const asBrowsersReadIt = (code) => parsePlain(render(script(code)))[0].children[0] ?? '';

const PIECES = [
  ...[
    "'",
    '"',
    '`',
    '\\',
    '/',
    '*/',
    '/*',
    '//',
    '${',
    '}',
    '{',
    '(',
    ')',
    '[',
    ']',
    ';',
    ',',
    '+',
  ],
  ...['\n', '\r', '\u2028', '\0', ' ', '-->', '<!--', '</script>', 'in ', 'ran=true', 'run()', 'a'],
  ...["');ran=true;('", '");ran=true;("', '/;ran=true;/', '*/ran=true/*', '${ran=true}', '+run()+'],
];
const hostileText = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((a) => a.join(''));
const hostileValue = fc.oneof(
  { arbitrary: hostileText, weight: 4 },
  fc.constantFrom(0, 7, -1, 1.5, 1e21, true, null, [], {}),
  fc.array(hostileText, { maxLength: 2 }),
  fc.dictionary(hostileText, hostileText, { maxKeys: 2, noNullPrototype: true }),
);

/** Statements whose values stand in code, each after something that is easy to misread. */
const SOUND = [
  'f(§, §);',
  "/* it's */ f(§); g = 'x';",
  "// it's\nf(§); g = 'x';",
  'g = /["\']/; f(§); g = "x";',
  "g = /[/]'/.test(§); g = 'x';",
  'g = a / § / b;',
  'g = (a) / § / (b);',
  'g = a[0] / § / 2;',
  'g = a++ / § / 2;',
  'g = a.return / § / 2;',
  "if (a) /'/.test(§); g = 'x';",
  "{} /'/.test(§); g = 'x';",
  "g = typeof /'/ + § + 'x';",
  "g = `'${§}'`;",
  "g = `${`'`}${f(§)}`;",
  "g = 'a\\'' + § + '\\\\';",
  'g = a -§;',
  'g = §.b;',
  'g = § ** 2;',
  'g = () => §;',
  'g = a ? § : §;',
  'g = { a: §, b: [§] };',
  'g = a\n§.b;',
  '§.b;',
  'switch (a) { case §: §.b; }',
  'for (const x of §) f(x);',
  'function h() { return§; }',
  '/* § */',
  '// §\n',
  'g = `a § b`;',
];

/** Statements with a value between quotes or slashes of their own. */
const QUOTED = [
  "greet('Hello § §');",
  'greet("Hello § §");',
  "greet('§');",
  'greet("a" + "§");',
  'greet("\\"§");',
  'g = /^§$/;',
  'g = /[§]/;',
  'if (a) /§/.test(b);',
  "/* it's */ greet('it§');",
  "g = `${f('§')}`;",
];

const isJson = (node) =>
  (node.type === 'Literal' && !node.regex) ||
  (node.type === 'Identifier' && node.name === 'HOLE') ||
  (node.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'Literal') ||
  (node.type === 'ArrayExpression' && node.elements.every(isJson)) ||
  (node.type === 'ObjectExpression' && node.properties.every((each) => isJson(each.value)));

/** The syntax tree by a real parser, less its positions, its plain data and its templates' text. */
function shapeOf(code) {
  const { program, errors } = parseSync('a.js', code, {
    sourceType: 'script',
    preserveParens: false,
  });
  expect(errors, code).toEqual([]);
  return JSON.stringify(program.body, (key, value) => {
    if (key === 'start' || key === 'end') return undefined;
    if (value?.type === 'TemplateElement') return 'text';
    return value?.type && isJson(value) ? 'data' : value;
  });
}

const programs = (statements) =>
  fc
    .tuple(fc.array(fc.constantFrom(...SOUND), { maxLength: 3 }), fc.constantFrom(...statements))
    .map(([before, last]) => [...before, last].join('\n'));

const withValues = (sources) =>
  sources.chain((source) =>
    fc.tuple(
      fc.constant(source),
      fc.array(hostileValue, { minLength: holes(source), maxLength: holes(source) }),
    ),
  );

test('no value changes the shape of the syntax tree', () => {
  fc.assert(
    fc.property(withValues(programs(SOUND)), ([source, values]) => {
      const code = asBrowsersReadIt(literal(source, ...values));
      expect(shapeOf(code), code).toBe(shapeOf(source.replaceAll('§', ' HOLE')));
    }),
    seeded(3000),
  );
});

test('a value in code arrives as it was given', () => {
  fc.assert(
    fc.property(hostileValue, (value) => {
      expect(new Function(asBrowsersReadIt(js`return ${value}`))()).toEqual(value);
    }),
    seeded(1000),
  );
});

describe('a value between quotes or slashes', () => {
  test('is refused, whatever comes before it', () => {
    fc.assert(
      fc.property(withValues(programs(QUOTED)), ([source, values]) => {
        expect(() => literal(source, ...values)).toThrow(/out of the (string|regular expression)/);
      }),
      seeded(1000),
    );
  });

  test('is refused inside another literal, unless that is source code alone', () => {
    expect(() => js`greet('${js`${'a'}`}')`).toThrow('take it out of the string on line 1');
    expect(() => js`greet('${json('a')}')`).toThrow('take it out of the string');
    expect(js`greet('${js`a`}')`.text).toBe("greet('a')");
  });

  test('a comment at the end of a nested literal ends with it', () => {
    expect(js`${js`a() // note`}; b()`.text).toBe('a() // note\n; b()');
    expect(js`${js`a(${1}) // note`}; b()`.text).toBe('a(1) // note\n; b()');
    expect(js`${js`a('//host')`}; b()`.text).toBe("a('//host'); b()");
    expect(js`go('${js`https://host`}')`.text).toBe("go('https://host')");
  });

  test('could not run, had its place been misjudged', () => {
    const places = fc.constantFrom(...QUOTED, '/* § § */', 'g = `§ §`;', 'greet("§", "§");');
    fc.assert(
      fc.property(withValues(places), ([source, values]) => {
        const written = values.map((value) => js`f(${value})`.text.slice(2, -1));
        const context = { ran: false, a: 1, b: '', f() {}, greet() {} };
        context.run = () => (context.ran = true);
        try {
          runInNewContext(
            source.replace(/§/g, () => written.shift()),
            context,
          );
        } catch {
          // A script that breaks has not run the value either.
        }
        expect(context.ran).toBe(false);
      }),
      seeded(1500),
    );
  });
});
