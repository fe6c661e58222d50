// The custom elements that a manifest defines, each with all that it inherits.
import { isCustomName } from '../model/parsing.js';
import { quote } from '../model/quoting.js';
import { asParsedName, isAttributeName } from '../tree/fields.js';
import { acceptedBy } from './accepted.js';
import type { CustomAttribute, CustomDefinition, Described, Note, Slot } from './definitions.js';
import { nameOf } from './files.js';
import { entriesOf, fieldsOf, textOf, type Fields } from './json.js';
import { lineageOf } from './lineage.js';
import type { Declaration, Manifest, Manifests } from './manifests.js';
import type { TypeScopes } from './type-scopes.js';

export interface Reading {
  readonly manifests: Manifests;
  readonly scopes: TypeScopes;
  readonly note: Note;
}

/** How manifests write the slot that has no name. */
const DEFAULT_SLOT = /^(?:|-|default|\(default\)|\(unnamed\))$/i;

/** HTML and ARIA say what these take on every element, and other rules hang on them. */
const FIXED = /^(?:class|style|role|aria-.*)$/;

export function customElementsOf(manifest: Manifest, reading: Reading): CustomDefinition[] {
  const tags = new Map<string, Declaration | undefined>();
  for (const module of manifest.modules) {
    for (const declaration of module.declarations) {
      const tag = textOf(declaration.fields['tagName']);
      if (tag && !tags.has(tag)) tags.set(tag, declaration);
    }
  }
  // A subclass is at times listed with the tag of its base. What is registered counts.
  for (const module of manifest.modules) {
    for (const { kind, name, declaration } of module.exports) {
      const tag = kind === 'custom-element-definition' && textOf(name);
      if (tag) tags.set(tag, reading.manifests.resolve(declaration, module) ?? tags.get(tag));
    }
  }
  const note = (message: string): void => reading.note(nameOf(manifest.path), message);
  if (!tags.size) note(whyNoTags(manifest));
  return [...tags].flatMap(([tag, declaration]) => {
    // The type of `customElement` takes no capital, not even one outside ASCII.
    if (!isCustomName(tag) || tag !== tag.toLowerCase()) {
      note(`${quote(tag)} cannot name a custom element, and is left out`);
      return [];
    }
    if (!declaration) note(`the class of <${tag}> is not described, so it takes any attribute`);
    const { lineage, unknownBases } = lineageOf(declaration, reading.manifests);
    const attributes = attributesOf(lineage, reading).filter(({ name }) => {
      if (!isAttributeName(name))
        note(`<${tag}> loses ${quote(name)}, which cannot name an attribute`);
      return isAttributeName(name) && !FIXED.test(asParsedName(name));
    });
    return {
      tag,
      ...described([declaration?.fields ?? {}]),
      attributes: new Map(attributes.map((each) => [asParsedName(each.name), each])),
      unknownBases: declaration ? unknownBases : [tag],
      slots: slotsOf(lineage),
    };
  });
}

/** A library that registers its elements in a way that its analyzer cannot follow lists only classes. */
function whyNoTags(manifest: Manifest): string {
  const classes = manifest.modules
    .flatMap((module) => module.declarations)
    .flatMap(({ fields }) => (fields['customElement'] === true && textOf(fields['name'])) || []);
  if (!classes.length) return 'it describes no custom element';
  const which = classes.length > 1 ? `${classes[0]} and its other classes` : classes[0];
  return `it has no tag name for ${which}; copy the file, add "tagName" beside the class's "name", and name the copy as the source`;
}

/** An entry that speaks of an attribute: its own, or that of the field behind it. */
interface Mention {
  readonly fields: Fields;
  readonly owner: Declaration;
}

function attributesOf(lineage: readonly Declaration[], reading: Reading): CustomAttribute[] {
  const found = new Map<string, { name: string; mentions: Mention[] }>();
  function add(name: string | undefined, mentions: Mention[]): void {
    if (!name) return;
    const key = asParsedName(name);
    if (!found.has(key)) found.set(key, { name, mentions: [] });
    found.get(key)!.mentions.push(...mentions);
  }
  for (const owner of lineage) {
    const members = entriesOf(owner.fields['members']).filter((each) => !each['static']);
    const byName = new Map(members.map((each) => [each['name'], each]));
    for (const fields of entriesOf(owner.fields['attributes'])) {
      const field = fields['fieldName'] ? byName.get(fields['fieldName']) : undefined;
      add(textOf(fields['name']), [
        { fields, owner },
        ...(field ? [{ fields: field, owner }] : []),
      ]);
    }
    for (const fields of members) add(textOf(fields['attribute']), [{ fields, owner }]);
  }
  return [...found.values()].map(({ name, mentions }) => toAttribute(name, mentions, reading));
}

function toAttribute(name: string, mentions: Mention[], reading: Reading): CustomAttribute {
  const entries = mentions.map(({ fields }) => fields);
  const initial = entries.map((each) => textOf(each['default'])).find(Boolean);
  const typed = mentions.find(({ fields }) => typesOf(fields).length);
  const types = typed ? typesOf(typed.fields) : [];
  // A type's name means what it does where it was written.
  const origin =
    typed &&
    (reading.manifests.resolve(typed.fields['inheritedFrom'], typed.owner.module) ?? typed.owner);
  const accepts = acceptedBy(types, initial, origin && reading.scopes.of(origin.module));
  return { name, ...described(entries), accepts, type: types.at(-1), default: initial };
}

/** The same type in each way that is given. Plugins of the analyzer add the first two. */
function typesOf({ parsedType, expandedType, type }: Fields): string[] {
  return [parsedType, expandedType, type].flatMap(
    (each) => textOf(each) ?? textOf(fieldsOf(each)['text']) ?? [],
  );
}

function slotsOf(lineage: readonly Declaration[]): Slot[] {
  const slots = new Map<string, Slot>();
  for (const fields of lineage.flatMap((each) => entriesOf(each.fields['slots']))) {
    const name = (textOf(fields['name']) ?? '').replace(DEFAULT_SLOT, '');
    if (!slots.has(name)) slots.set(name, { name, ...described([fields]) });
  }
  return [...slots.values()];
}

/** The first entry that says a thing counts. */
function described(entries: readonly Fields[]): Described {
  const texts = entries.map(({ summary, description }) => [textOf(summary), textOf(description)]);
  const [summary, description] = texts.find((pair) => pair.some(Boolean)) ?? [];
  const parts = summary && description?.includes(summary) ? [description] : [summary, description];
  const { deprecated, deprecatedMessage } = entries.find((each) => 'deprecated' in each) ?? {};
  const isDeprecated =
    deprecated === true || (typeof deprecated === 'string' && deprecated !== 'false');
  const reason = textOf(deprecatedMessage) ?? textOf(deprecated)?.replace(/^true$/, '') ?? '';
  return {
    description: parts.filter(Boolean).join('\n\n') || undefined,
    deprecated: isDeprecated ? reason : undefined,
  };
}
