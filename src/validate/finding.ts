import type { Code } from '../model/codes.js';

/** One broken rule, and where. */
export interface Finding {
  /** Stable, and listed in docs/validation.md. */
  readonly code: Code;
  /** An error makes the document non-conforming; a warning does not. */
  readonly severity: 'error' | 'warning';
  /** A sentence that names the rule. */
  readonly message: string;
  /** The file of the builder call, where `tagwright/dev` or the plugin recorded one. */
  readonly file?: string;
  /** 1-based: in the text for `validateHtml`, in `file` for `validate`. */
  readonly line?: number;
  readonly column?: number;
  /** The element and its ancestors, such as `html > body > ul > div`. */
  readonly path?: string;
}

export interface ValidateOptions {
  /** Codes to leave out. */
  readonly ignore?: readonly string[] | undefined;
  /** Prefixes of attributes to allow on every element, such as `hx-`. */
  readonly allowAttributes?: readonly string[] | undefined;
}
