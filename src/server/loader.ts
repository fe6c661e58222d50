import { toChildren } from '../tree/children.js';
import { fail, failTooDeep, MAX_DEPTH } from '../tree/errors.js';
import { Pending, type Child } from '../tree/nodes.js';
import type { Parent } from '../tree/tag.js';
import { Cursor } from './cursor.js';
import { Deferred } from './defer.js';
import { survey } from './survey.js';

type Batch = readonly Child[];

interface Started {
  readonly cursor: Cursor;
  readonly first: Promise<Batch | undefined>;
}

/**
 * Loads the async content of a render, or of one `defer` in it, which can fail on its own. It
 * runs ahead of its one reader: it looks into each promise as that resolves, and asks each
 * iterable for its first item. So it knows of every source, and can stop them all.
 */
export class Loader {
  readonly #parent: Loader | undefined;
  readonly #depth: number;
  /** Shared by the whole render, because flattening a value starts the thenables in it. */
  readonly #flattened: WeakMap<Promise<unknown>, Batch>;
  readonly #promises = new WeakMap<Promise<unknown>, Promise<Batch>>();
  readonly #entered = new WeakSet<Promise<unknown>>();
  readonly #iterables = new Map<AsyncIterable<unknown>, Started>();
  readonly #deferred = new Map<Deferred, Loader>();
  readonly #running = new Set<Cursor>();
  readonly #branches = new Set<Loader>();
  #interrupt: ((reason: unknown) => void) | undefined;
  #end: { readonly reason: unknown } | undefined;

  constructor(parent?: Loader) {
    this.#parent = parent;
    this.#depth = parent ? parent.#depth + 1 : 0;
    this.#flattened = parent ? parent.#flattened : new WeakMap();
    if (!parent) return;
    if (this.#depth > MAX_DEPTH) failTooDeep('defer');
    this.#end = parent.#end;
    parent.#branches.add(this);
  }

  get stopped(): boolean {
    return this.#end !== undefined;
  }

  /** Starts all that `children` wait for. Once stopped, it closes those sources instead. */
  start(children: Batch, parent: string): Batch {
    survey(children, parent, this.#found);
    return children;
  }

  /** Ends every source, and makes the reader fail with `reason`. The first reason stands. */
  readonly stop = (reason?: unknown): void => {
    if (this.#end) return;
    this.#end = { reason };
    for (const cursor of this.#running) void cursor.stop();
    for (const branch of this.#branches) branch.stop(reason);
    if (this.#parent) this.#parent.#branches.delete(this);
    this.#interrupt?.(reason);
  };

  /** Waits for `promise`, unless something else fails first. */
  wait<Value>(promise: Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      promise.then(resolve, reject);
      if (this.#end) reject(this.#end.reason);
      this.#interrupt = reject;
    });
  }

  /** Hands each batch of children to `use` in turn, checked as the children of `parent`. */
  async read(
    { source }: Pending,
    parent: Parent,
    use: (children: Batch) => Promise<void>,
  ): Promise<void> {
    if (!('then' in source)) {
      const { cursor, first } = this.#iterables.get(source) ?? this.#open(source, parent.name);
      this.#iterables.delete(source);
      let batch = await this.wait(first);
      for (; batch; batch = await this.wait(this.#next(cursor, parent.name))) {
        await use(toChildren(parent, batch));
      }
      return;
    }
    if (this.#entered.has(source)) fail(`<${parent.name}> was given a promise that holds itself`);
    this.#entered.add(source);
    await use(toChildren(parent, await this.wait(this.#follow(source, parent.name))));
    this.#entered.delete(source);
    this.#promises.delete(source);
  }

  /** Runs `attempt` on the content of a `defer`, and then on what `onError` gives if that fails. */
  async recover<Result>(
    deferred: Deferred,
    parent: Parent,
    attempt: (children: Batch, loader: Loader) => Promise<Result>,
  ): Promise<Result> {
    let branch = this.#deferred.get(deferred) ?? this.#branch(deferred.content, parent.name);
    this.#deferred.delete(deferred);
    try {
      return await attempt(toChildren(parent, deferred.content), branch);
    } catch (error) {
      if (this.#end || !deferred.onError) throw error;
      branch.stop(error);
      const recovery = toChildren(parent, [deferred.onError(error)]);
      branch = this.#branch(recovery, parent.name);
      return await attempt(recovery, branch);
    } finally {
      branch.stop();
    }
  }

  readonly #found = (pending: Pending, parent: string): void => {
    const { source } = pending;
    try {
      if (pending instanceof Deferred) {
        if (this.#deferred.has(pending)) return;
        this.#deferred.set(pending, this.#branch(pending.content, parent));
        this.start(pending.fallback, parent);
      } else if ('then' in source) {
        this.#follow(source, parent).catch(this.stop);
      } else if (!this.#iterables.has(source)) {
        this.#iterables.set(source, this.#open(source, parent));
      }
    } catch (error) {
      this.stop(error);
    }
  };

  #branch(children: Batch, parent: string): Loader {
    const branch = new Loader(this);
    branch.start(children, parent);
    return branch;
  }

  #follow(source: Promise<unknown>, parent: string): Promise<Batch> {
    let followed = this.#promises.get(source);
    if (!followed) {
      followed = source.then((value) => {
        const batch = this.#flattened.get(source) ?? flatten(value, parent);
        if (batch.some((child) => child instanceof Pending)) this.#flattened.set(source, batch);
        return this.start(batch, parent);
      });
      this.#promises.set(source, followed);
    }
    return followed;
  }

  #open(source: AsyncIterable<unknown>, parent: string): Started {
    const cursor = new Cursor(source, `<${parent}>`);
    this.#running.add(cursor);
    if (this.#end) void cursor.stop();
    const first = this.#next(cursor, parent);
    first.catch(this.stop);
    return { cursor, first };
  }

  async #next(cursor: Cursor, parent: string): Promise<Batch | undefined> {
    const result = await cursor.next();
    if (!result.done) return this.start(flatten(result.value, parent), parent);
    this.#running.delete(cursor);
  }
}

/** The parent's own limits are checked on reading, since one promise may stand in several. */
function flatten(value: unknown, parent: string): Batch {
  return toChildren({ name: parent, flags: 0 }, [value]);
}
