export * from './generated/mathml/builders.js';
export type { MathmlGlobalAttributes } from './generated/global-attributes.js';
export type * from './generated/mathml/attributes.js';
