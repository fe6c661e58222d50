// Written by `npm run generate` from specs/. Do not edit.

import { html } from './html.js';
import { mathml } from './mathml.js';
import { shared } from './shared.js';
import { svg } from './svg.js';
import type { Model } from '../../model/types.js';
export const model: Model = { ...shared, elements: { ...html, ...svg, ...mathml } };
