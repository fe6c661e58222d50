import type { Namespace } from '../tree/tag.js';
import type { Markup } from './content.js';

/** An element, as `transform` shows it. It may go anywhere. */
export interface VisitedElement extends Markup<never> {
  readonly kind: 'element';
  readonly tag: string;
  readonly namespace: Namespace;
  /** Text values as they will be written; `true` for a boolean attribute. Code stays wrapped. */
  readonly attributes: { readonly [name: string]: string | true | object | undefined };
  readonly children: readonly (string | VisitedNode)[];
}

/** Text, a comment, `unsafeHtml`, or the code in a `script` or `style`. */
export interface VisitedLeaf extends Markup<never> {
  readonly kind: 'text' | 'comment' | 'html' | 'js' | 'json' | 'css';
  readonly tag?: undefined;
  readonly text: string;
}

export type VisitedNode = VisitedElement | VisitedLeaf;
