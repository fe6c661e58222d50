import type { AttributeSyntax } from '../tree/tag.js';
export const syntax = new Map<string, AttributeSyntax>([
  ['href', 'url'],
  ['src', 'url'],
  ['action', 'url'],
  ['formaction', 'url'],
  ['cite', 'url'],
  ['poster', 'url'],
  ['xlink:href', 'url'],
  ['object data', 'url'],
  ['srcdoc', 'document'],
  ['accept', 'commas'],
  ['draggable', 'keyword'],
  ['spellcheck', 'keyword'],
  ['contenteditable', 'keyword'],
]);
