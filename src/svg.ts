export * from './generated/svg/builders.js';
export type { SvgGlobalAttributes } from './generated/global-attributes.js';
export type * from './generated/svg/attributes.js';
