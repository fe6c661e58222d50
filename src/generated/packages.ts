// Written by `npm run generate` from specs/packages. Do not edit.

import type { PackageFacts } from '../lint/packages/facts.js';

export const packages: readonly PackageFacts[] = [
  {
    modules: ['next/link'],
    since: 13,
    opaqueProps: ['legacyBehavior'],
    components: { default: 'a[href]' },
  },
  { modules: ['next/image'], since: 13, components: { default: 'img' } },
  {
    modules: ['@radix-ui/react-slot', 'radix-ui#Slot'],
    components: { Root: '#slot', Slot: '#slot' },
  },
  {
    modules: ['@radix-ui/react-dialog', 'radix-ui#Dialog'],
    prefix: 'Dialog',
    slotProp: 'asChild',
    components: {
      Root: '#children',
      Trigger: 'button',
      Content: 'div',
      Title: 'h2',
      Description: 'p',
      Close: 'button',
    },
  },
  {
    modules: ['@radix-ui/react-tooltip', 'radix-ui#Tooltip'],
    prefix: 'Tooltip',
    slotProp: 'asChild',
    components: {
      Root: '#children',
      Provider: '#children',
      Trigger: 'button',
      Content: 'div > div',
    },
  },
];
