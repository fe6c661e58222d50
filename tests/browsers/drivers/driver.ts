export const ENGINES = ['chromium', 'firefox', 'webkit'] as const;
export type Engine = (typeof ENGINES)[number];

/** A key is a character, or a name such as `ArrowDown`, `Shift` or `Space`. */
export interface KeyStep {
  type: 'keyDown' | 'keyUp';
  key: string;
}

/** A place in the viewport, in whole CSS pixels. */
export interface Point {
  x: number;
  y: number;
}

export type PointerStep = ({ type: 'pointerMove' } & Point) | { type: 'pointerDown' | 'pointerUp' };

/**
 * One tab of a browser that prefers reduced motion and a light scheme. Keys and the pointer go
 * through the browser's own input, so their events are trusted and have their default actions.
 */
export interface Driver {
  version: string;
  /** May resolve before the page has loaded. */
  goto(url: string): Promise<void>;
  /** Runs an expression in the page, and waits for the string that it promises. */
  evaluate(expression: string): Promise<string>;
  keys(steps: KeyStep[]): Promise<void>;
  pointer(steps: PointerStep[]): Promise<void>;
  wheel(at: Point, deltaY: number): Promise<void>;
  /** Asks for a viewport of this size. The page may get it a little later. */
  resize(width: number, height: number): Promise<void>;
  /** A PNG of the viewport. */
  screenshot(): Promise<Buffer>;
  /** Resolves when every process has ended. */
  close(): Promise<void>;
}
