export * from './generated/svg/builders.js';
