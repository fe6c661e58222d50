// The form of a fixture: what a package's components need in order to render at all.
import type { ReactElement, ReactNode } from 'react';

export interface Scene {
  /** Outermost first. Each gets the next as its last child. */
  parents?: ReactElement<{ children?: ReactNode }>[];
  /** With `children` among them, the component is one that shows no element that it is given. */
  props?: Record<string, unknown>;
  /** A truthy value for each prop for which `true` will not do. */
  samples?: Record<string, unknown>;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the exports of any package
export type Library = any;

/** Scenes by component. That of `*` is for the components that have none. */
export type Fixture = (library: Library) => Record<string, Scene>;

/** By the first module of an entry. */
export type Fixtures = Record<string, Fixture>;

export const standalone: Fixture = () => ({ '*': {} });

/** The same scene for each of these components. */
export const each = (names: string[], scene: Scene): Record<string, Scene> =>
  Object.fromEntries(names.map((name) => [name, scene]));

export const PIXEL =
  'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAAAAACH5BAEAAAAALAAAAAABAAEAAAIBRAA7';
