// The form of specs/packages/*.json: what the components of well-known packages render.

/**
 * - `"p"`, `"a[href]"`, `"div > button[role=checkbox]"`: these elements, each inside the one before,
 *   with the children in the last. They may have other attributes too, and hold other elements.
 * - `"#children"`: the children, and no element of its own.
 * - `"#slot"`: its one child, to which it gives attributes.
 * - `"#tag"`: the element that a name ending in `.*` stands for, as `motion.div` does for `div`.
 * - `null`: not known, or rendered elsewhere, as by a portal.
 */
export type Rendering = string | null | Alternatives;

/** A rendering that depends on a prop. */
export interface Alternatives {
  readonly by: string;
  /** By the prop's value. */
  readonly cases?: Readonly<Record<string, Rendering>>;
  /** For any other value that is truthy. */
  readonly given: Rendering;
  /** For no value, or one that is falsy. */
  readonly absent: Rendering;
}

export interface PackageFacts {
  /** Each is a specifier, or a specifier and one of its exports: `radix-ui#Dialog`. */
  readonly modules: readonly string[];
  /** The first major version for which this holds, if an older one differs. */
  readonly since?: number;
  /** Each name is exported with this before it, too: `DialogTrigger` for `Trigger`. */
  readonly prefix?: string;
  /** Each name is also the default export of a module of its own: `@mui/material/Button`. */
  readonly hasSubpaths?: boolean;
  /** The prop that turns a component that renders an element into a `#slot`, such as `asChild`. */
  readonly slotProp?: string;
  /** Props that put a tag or a component in the place of the outermost element, such as `as`. */
  readonly tagProps?: readonly string[];
  /** Props with which nothing is known of what is rendered, such as `render`. */
  readonly opaqueProps?: readonly string[];
  /** By export: `default`, `Trigger`, `Card.Body` or `motion.*`. */
  readonly components: Readonly<Record<string, Rendering>>;
}
