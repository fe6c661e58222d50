// Reads tagwright.config.json. docs/configuration.md describes it.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import type * as jsonc from 'jsonc-parser';
import { shown } from '../model/quoting.js';
import { adviceOnCode, isCode } from './codes.js';
import { ConfigError } from './error.js';
import { suggestion } from './suggestion.js';

export const CONFIG_NAME = 'tagwright.config.json';

export const LEVELS = ['off', 'warning', 'error'] as const;

/** `my-ui#Text`, `my-ui/text#default` or `my-ui#Card.Body`. */
export const COMPONENT_NAME = /^[^#\s]+#[\w$]+(\.[\w$]+)*$/;
/** `p`, `a[href]`, `div > span` or `#children`. */
export const RENDERING =
  /^(#children|#slot|[a-z][\w-]*(\[[a-z-]+(=[\w-]+)?\])*( > [a-z][\w-]*(\[[a-z-]+(=[\w-]+)?\])*)*)$/;

export interface Config {
  /** Where its paths start from. */
  readonly folder: string;
  readonly exclude: readonly string[];
  readonly rules: Readonly<Record<string, (typeof LEVELS)[number]>>;
  readonly allowAttributes: readonly string[];
  readonly elements: readonly string[];
  readonly components: Readonly<Record<string, string>>;
}

const NOTHING = { exclude: [], rules: {}, allowAttributes: [], elements: [], components: {} };

/** Says what is wrong with a node of the JSON, or with a key. */
type Refuse = (node: jsonc.Node, fault: string) => never;

/** The config at `named`, or else the nearest from `cwd` upward. With none, all is as by default. */
export function loadConfig(cwd: string, named?: string): Config {
  const path = named === undefined ? findConfig(resolve(cwd)) : resolve(cwd, named);
  if (path === undefined) return { folder: resolve(cwd), ...NOTHING };
  const name = named ?? relative(cwd, path);
  let text: string;
  try {
    const bytes = readFileSync(path);
    // PowerShell saves as UTF-16.
    text = bytes.toString(bytes[0] === 0xff ? 'utf16le' : 'utf8').replace(/^\ufeff/, '');
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new ConfigError(
      `${name}: ${isMissing ? 'no such file' : `cannot be read: ${(error as Error).message}`}`,
    );
  }
  return { folder: dirname(path), ...NOTHING, ...parseConfig(text, name) };
}

function findConfig(folder: string): string | undefined {
  const path = join(folder, CONFIG_NAME);
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : findConfig(dirname(folder));
}

function parseConfig(text: string, name: string): Partial<Config> {
  const { parseTree, printParseErrorCode } = createRequire(import.meta.url)(
    'jsonc-parser',
  ) as typeof jsonc;
  function refuse({ offset }: { offset: number }, fault: string): never {
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    throw new ConfigError(`${name}:${lines.length}:${lines.at(-1)!.length + 1}: ${fault}`);
  }
  const errors: jsonc.ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (errors[0]) {
    const words = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    refuse(errors[0], `this is not valid JSON: ${words}`);
  }
  const entries = entriesOf(root!, 'the config', refuse).filter(([key]) => key.value !== '$schema');
  return Object.fromEntries(
    entries.map(([key, value]) => [key.value, readValue(key, value, refuse)]),
  );
}

function readValue(key: jsonc.Node, node: jsonc.Node, refuse: Refuse): unknown {
  const name = `${key.value}`;
  const readTable = (read: (key: jsonc.Node, value: jsonc.Node) => void): unknown => {
    const entries = entriesOf(node, name, refuse);
    for (const entry of entries) read(...entry);
    return Object.fromEntries(entries.map((entry) => entry.map(({ value }) => value as unknown)));
  };
  switch (name) {
    case 'exclude':
    case 'allowAttributes':
    case 'elements':
      if (node.type !== 'array') refuse(node, `${name} takes a list of strings`);
      return node.children!.map((item) =>
        item.type === 'string' && item.value
          ? (item.value as string)
          : refuse(item, `${name} takes strings that are not empty`),
      );
    case 'rules':
      return readTable((code, level) => {
        if (!isCode(code.value))
          refuse(code, `unknown code ${shown(code.value)}${adviceOnCode(code.value)}`);
        if (LEVELS.includes(level.value)) return;
        const advice =
          level.value === 'warn' ? '; did you mean warning?' : suggestion(`${level.value}`, LEVELS);
        refuse(level, `${code.value} takes "off", "warning" or "error"${advice}`);
      });
    case 'components':
      return readTable((component, rendering) => {
        if (!COMPONENT_NAME.test(component.value)) {
          refuse(
            component,
            `a component is named by its package and its export, as in "my-ui#Text"`,
          );
        }
        if (rendering.type !== 'string' || !RENDERING.test(rendering.value)) {
          refuse(
            rendering,
            `a component renders a tag, as in "p", "a[href]" or "div > span", or "#children"`,
          );
        }
      });
    default: {
      const keys = Object.keys(NOTHING);
      return refuse(
        key,
        `unknown key ${shown(name)}${suggestion(name, keys) || `; the keys are ${keys.join(', ')}`}`,
      );
    }
  }
}

function entriesOf(
  node: jsonc.Node,
  name: string,
  refuse: Refuse,
): [key: jsonc.Node, value: jsonc.Node][] {
  if (node.type !== 'object') refuse(node, `${name} must be an object`);
  const seen = new Set<string>();
  return node.children!.map(({ children }) => {
    const [key, value] = children as [jsonc.Node, jsonc.Node];
    if (seen.size === seen.add(key.value).size)
      refuse(key, `${name} has ${shown(key.value)} twice`);
    return [key, value];
  });
}

/** People write `hx-*` as often as `hx-`. */
export const asPrefix = (given: string): string => given.toLowerCase().replace(/\*$/, '');
