export * from './generated/svg/builders.js';
export type * from './generated/svg/attributes.js';
