export * from './generated/mathml/builders.js';
export type * from './generated/mathml/attributes.js';
