export * from './generated/mathml/builders.js';
