import type { Content, Phrasing } from '../../index.js';
import { fail } from '../../tree/errors.js';

/** An accessible name: text, or the id of an element that shows it. */
export type Named =
  // Where both are missing, the compiler asks for the last.
  | { readonly labelledBy: string; readonly label?: undefined }
  | { readonly label: string; readonly labelledBy?: undefined };

/** A name that is shown: text, or inline markup with nothing interactive in it. */
export type Label = Exclude<Content<Phrasing, never>, null | undefined | false>;

/** Text beside a form control, which may hold links. */
export type Inline = Content<Phrasing, 'a' | 'a[href]'>;

export type ControlLabel = Exclude<Inline, null | undefined | false>;

/** Refuses a name that says nothing, which the types cannot see. */
export function checkLabel<Given>(owner: string, label: Given, prop = 'label'): Given {
  const isBlank = typeof label === 'string' ? !label.trim() : !label && label !== 0;
  if (isBlank) fail(`${owner} needs an accessible name, but its ${prop} is empty`);
  return label;
}

export function nameAttributes(owner: string, { label, labelledBy }: Named) {
  return {
    'aria-label': labelledBy ? undefined : checkLabel(owner, label),
    'aria-labelledby': labelledBy || undefined,
  };
}
