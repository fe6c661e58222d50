// Wrong patches that codegen accepts. The differential test must not.
import type { Change } from '../../codegen/read/patches.js';

export interface Planted {
  /** The false claim. */
  readonly reason: string;
  readonly changes: readonly Change[];
  /** The part of the test that is run. If that fails, so does the whole. */
  readonly suite: string;
  readonly match: string;
}

export const PLANTED: readonly Planted[] = [
  {
    reason: 'reversed is obsolete on ol.',
    changes: [
      { at: 'elements / ol / attributes / reversed / status', set: ['obsolete'] },
      { at: 'leftOut / ol', add: ['reversed'] },
    ],
    suite: 'attributes',
    match: '^ol ',
  },
  {
    reason: 'size does not apply to a password.',
    changes: [{ at: 'elements / input / attributes / size / when', replace: ['password', 'text'] }],
    suite: 'inputs',
    match: 'password',
  },
  {
    reason: 'A canvas may not hold a button.',
    changes: [{ at: 'elements / canvas / bans', add: ['button'] }],
    suite: 'descendants',
    match: '^canvas ',
  },
  {
    reason: 'A noscript in the head may not hold a style.',
    changes: [{ at: 'elements / noscript / content / head > noscript', set: '(link | meta)*' }],
    suite: 'children',
    match: 'noscript.* > style',
  },
  {
    reason: 'A meter takes no aria-*.',
    changes: [{ at: 'elements / meter / aria / * / only', set: [] }],
    suite: 'implicit-states',
    match: '^meter',
  },
  {
    reason: 'An li is flow content.',
    changes: [{ at: 'categories / flow', add: ['li'] }],
    suite: 'children',
    match: '^section ',
  },
  {
    reason: 'A figure may have a caption at each end.',
    changes: [{ at: 'elements / figure / content / *', set: 'figcaption? #flow* figcaption?' }],
    suite: 'order',
    match: '^figure',
  },
  {
    reason: 'The keywords of wrap do not include soft.',
    changes: [{ at: 'elements / textarea / attributes / wrap / type / enum', remove: ['soft'] }],
    suite: 'values',
    match: '^textarea',
  },
  {
    reason: 'A data needs no value.',
    changes: [{ at: 'elements / data / attributes / value / required', delete: true }],
    suite: 'combinations',
    match: '^data',
  },
  {
    reason: 'A main may be an image.',
    changes: [{ at: 'elements / main / aria / * / roles', add: ['image'] }],
    suite: 'roles',
    match: '^main ',
  },
];
