export type { Code as FindingCode } from '../model/codes.js';
export type { Finding, ValidateOptions } from './finding.js';
export { parse } from './parse.js';
export { validate, validateHtml } from './validate.js';
