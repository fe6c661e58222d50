// Writes schema.json, the JSON Schema of tagwright.config.json, from what the config's reader takes.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ALL_CODES } from '../src/config/codes.js';
import { COMPONENT_NAME, CONFIG_NAME, LEVELS, RENDERING } from '../src/config/config.js';

const strings = (description: string) => ({
  description,
  type: 'array',
  items: { type: 'string', minLength: 1 },
});

const schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: CONFIG_NAME,
  type: 'object',
  additionalProperties: false,
  properties: {
    $schema: { type: 'string' },
    exclude: strings('Globs of files and folders to leave out, from the folder of this file.'),
    rules: {
      description: 'Turns a code off, or sets its severity.',
      type: 'object',
      additionalProperties: false,
      properties: Object.fromEntries(
        Object.entries(ALL_CODES).map(([code, description]) => [
          code,
          { description, enum: LEVELS },
        ]),
      ),
    },
    allowAttributes: strings('Prefixes of attributes to allow on every element, such as "hx-".'),
    elements: strings(
      'Custom Elements Manifests, WebIDL files or folders, or packages that have them.',
    ),
    components: {
      description: 'For lint: what the components of packages render, as in { "my-ui#Text": "p" }.',
      type: 'object',
      propertyNames: { pattern: COMPONENT_NAME.source },
      additionalProperties: { type: 'string', pattern: RENDERING.source },
    },
  },
};

const filepath = join(import.meta.dirname, '../schema.json');
writeFileSync(
  filepath,
  await format(JSON.stringify(schema), { ...(await resolveConfig(filepath)), filepath }),
);
