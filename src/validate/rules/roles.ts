import { model } from '../../generated/model/index.js';
import { cached } from '../../html/cached.js';
import type { Element } from '../../html/items.js';
import { tokensOf } from '../../html/text.js';
import type { AriaCase } from '../../model/types.js';
import { applies } from './selectors.js';

export const isRole = (name: string): boolean => Object.hasOwn(model.roles, name);

export const ariaCaseOf = (element: Element): AriaCase | undefined =>
  element.model?.aria.find(({ when }) => applies(when, element));

const firstRole = cached((element: Element) => tokensOf(element.keyword('role')).find(isRole));

/** The first token that names a role. The others are fallbacks. */
export const explicitRole = (element: Element): string | undefined =>
  element.has('role') ? firstRole(element) : undefined;

export const roleOf = (element: Element): string | undefined =>
  explicitRole(element) ?? ariaCaseOf(element)?.implicitRole;

export const isPresentational = (role: string | undefined): boolean =>
  role === 'none' || role === 'presentation';
