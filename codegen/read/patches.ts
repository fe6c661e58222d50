import { at, expectKeys, stop } from '../errors.js';
import type { Facts } from '../facts.js';
import { compact } from '../records.js';
import { listFiles, readJson } from './files.js';

/** One edit of the facts. docs/contributing/specs.md describes the notation. */
export interface Change {
  readonly at: string;
  readonly set?: unknown;
  readonly delete?: true;
  readonly add?: readonly unknown[];
  readonly remove?: readonly unknown[];
  readonly replace?: readonly [from: string, to: string];
}

export interface Patch {
  readonly file: string;
  readonly reason: string;
  /** The section of the standard that decides it. */
  readonly cite: string;
  readonly changes: readonly Change[];
}

/** A change that upstream has made unnecessary, or whose target upstream no longer has. */
export interface PatchFault {
  readonly kind: 'stale' | 'lost';
  readonly patch: Patch;
  readonly message: string;
}

type Container = Record<string, unknown>;

export function readPatches(folder: string): Patch[] {
  return listFiles(folder, '.json').flatMap((file) => {
    const patches = readJson<Omit<Patch, 'file'>[]>(file);
    if (!Array.isArray(patches)) stop(`${file}: a patch file holds an array of patches`);
    return patches.map((patch, index) =>
      at(`${file}, patch ${index + 1}`, () => {
        if (typeof patch !== 'object' || !patch) stop('a patch is an object');
        expectKeys(patch, ['reason', 'cite', 'changes']);
        if (!patch.reason || !patch.changes?.length) stop('it needs a reason and changes');
        if (!/^https:\/\/\S+#\S/.test(patch.cite))
          stop('"cite" must link to a section of a standard');
        for (const change of patch.changes) {
          expectKeys(change, ['at', 'set', 'delete', 'add', 'remove', 'replace']);
          if (!change.at || Object.keys(change).length < 2) stop('a change needs "at" and an edit');
          at(`the change at ${change.at}`, () => checkEdit(change));
        }
        return { ...patch, file };
      }),
    );
  });
}

function checkEdit({ at: _path, add = [], remove = [], ...whole }: Change): void {
  if (!Array.isArray(add) || !Array.isArray(remove)) stop('"add" and "remove" take arrays');
  if (Object.keys(whole).length > 1) stop('it can have only one of "set", "delete" and "replace"');
  const { replace = ['', ''] } = whole;
  if (!Array.isArray(replace) || replace.map((text) => typeof text).join() !== 'string,string')
    stop('"replace" takes two strings');
}

/** Applies every change that it can, and reports the others. */
export function applyPatches(
  upstream: Facts,
  patches: readonly Patch[],
): { facts: Facts; faults: PatchFault[] } {
  const facts = compact(upstream);
  const faults: PatchFault[] = [];
  for (const patch of patches) {
    const report = (kind: PatchFault['kind'], detail: string): void => {
      faults.push({ kind, patch, message: `${patch.file}: "${patch.reason}" ${detail}` });
    };
    for (const change of patch.changes) {
      for (const path of expandPath(change.at)) {
        const targets = findTargets(facts as unknown as Container, path);
        const place = path.join(' / ');
        if (!targets.length) report('lost', `has no target: nothing is at ${place}`);
        else {
          for (const edit of splitEdits(change)) {
            // Not `some`: every target of a wildcard must be edited.
            const changed = targets.filter((target) => applyEdit(target, path.at(-1)!, edit));
            if (!changed.length)
              report('stale', `is no longer needed at ${place}: ${JSON.stringify(edit)}`);
          }
        }
      }
    }
  }
  return { facts, faults };
}

/** `{a b}` in a path stands for both `a` and `b`. */
export function expandPath(path: string): string[][] {
  return path.split(' / ').reduce<string[][]>(
    (paths, segment) => {
      const options = /^\{(.*)\}$/.exec(segment)?.[1]?.split(' ') ?? [segment];
      return paths.flatMap((before) => options.map((option) => [...before, option]));
    },
    [[]],
  );
}

/** The objects that hold the path's last field. Below an entry, missing ones are made. */
function findTargets(root: Container, path: readonly string[]): Container[] {
  return path.slice(0, -1).reduce<Container[]>(
    (parents, segment, depth) =>
      parents.flatMap((parent) => {
        if (/^\w+:\*$/.test(segment)) {
          const keys = Object.keys(parent).filter((key) => key.startsWith(segment.slice(0, -1)));
          return keys.map((key) => parent[key] as Container);
        }
        if (depth !== 1) parent[segment] ??= {};
        return typeof parent[segment] === 'object' ? [parent[segment] as Container] : [];
      }),
    [root],
  );
}

/** Each item of a list is an edit of its own, so that each can turn stale on its own. */
function splitEdits({ at: _path, add = [], remove = [], ...rest }: Change): Omit<Change, 'at'>[] {
  return [
    ...(Object.keys(rest).length ? [rest] : []),
    ...remove.map((item) => ({ remove: [item] })),
    ...add.map((item) => ({ add: [item] })),
  ];
}

/** Returns whether it changed anything. */
function applyEdit(target: Container, key: string, edit: Omit<Change, 'at'>): boolean {
  const before = JSON.stringify(target[key]);
  const others = (item: unknown): unknown[] =>
    ((target[key] ?? []) as unknown[]).filter(
      (each) => JSON.stringify(each) !== JSON.stringify(item),
    );
  if (edit.delete) delete target[key];
  else if ('set' in edit) target[key] = compact(edit.set);
  else if (edit.replace && before) {
    const [from, to] = edit.replace.map((text) => JSON.stringify(text).slice(1, -1));
    target[key] = JSON.parse(before.replaceAll(from!, () => to!));
  } else if (Array.isArray(target[key]) && edit.remove) target[key] = others(edit.remove[0]);
  else if (edit.add) {
    const list = target[key] ?? [];
    if (Array.isArray(list) && others(edit.add[0]).length === list.length) {
      target[key] = [...(list as unknown[]), ...edit.add];
    }
  }
  return JSON.stringify(target[key]) !== before;
}
