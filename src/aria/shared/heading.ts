import { h1, h2, h3, h4, h5, h6 } from '../../index.js';
import type { AllowedIn, Content, Phrasing } from '../../index.js';
import { fail } from '../../tree/errors.js';
import type { Part } from './parts.js';

export type HeadingLevel = 1 | 2 | 3 | 4 | 5 | 6;

export type HeadingTag = `h${HeadingLevel}`;

export type InHeading = AllowedIn<'h2'>;

export function headingAt<Holds extends InHeading = never>(
  owner: string,
  level: HeadingLevel,
  attributes: Part & { id?: string },
  content: Content<Phrasing, Holds>,
) {
  switch (level) {
    case 1:
      return h1(attributes, content);
    case 2:
      return h2(attributes, content);
    case 3:
      return h3(attributes, content);
    case 4:
      return h4(attributes, content);
    case 5:
      return h5(attributes, content);
    case 6:
      return h6(attributes, content);
    default:
      fail(`${owner} needs a headingLevel from 1 to 6`);
  }
}
