import { p } from 'tagwright';
import { headOf } from '../../../src/tree/nodes.js';

export const isPrecompiled = !Array.isArray(headOf(p('a') as never));

if (process.argv[2] === 'print') console.log(isPrecompiled);
