import type { Unordered } from '../generated/kinds.js';
import type { Versatile } from './content.js';

/**
 * A node with nothing in it that ties it to one place, such as `div()`. It has the name of the type
 * that it stands in for, since that is what people should read in errors and editors.
 */
export interface Html<out Is extends string, out Holds extends string> extends Versatile<
  Is,
  Holds,
  Unordered & `${Is} for ${string}`
> {}
