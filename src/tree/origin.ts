/** Where an element came from. */
export interface Origin {
  /** The builder call, as `path:line:column`. */
  readonly source?: string | undefined;
  /** The components whose root this element is, outermost first. */
  readonly components?: readonly string[] | undefined;
}

/** Tells where the running builder was called. Nothing is recorded until one is set. */
export let recorder: (() => Origin | undefined) | undefined;

export function setRecorder(next: typeof recorder): void {
  recorder = next;
}
