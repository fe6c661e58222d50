// The attributes that WebIDL reflects and the built-in model lacks.
import { model } from '../generated/model/index.js';
import { reflectedAttributes } from '../idl/attributes.js';
import { IdlError } from '../idl/error.js';
import { membersOf, parseIdl, type Idl, type IdlFile } from '../idl/interfaces.js';
import type { Member } from '../idl/member.js';
import { attributeSetOf } from '../model/lookup.js';
import { asParsedName, isAttributeName } from '../tree/fields.js';
import type { AddedAttribute, Extensions, Note } from './definitions.js';
import { ElementsError } from './error.js';

export interface IdlSource extends IdlFile {
  /** See `SourceFiles`. */
  readonly isStandard: boolean;
}

/** The interfaces of the model with no members, so that a file may extend any of them. */
function skeleton(): IdlFile {
  const lines = Object.entries(model.interfaces).flatMap(([name, others]) => [
    `interface ${name} {};`,
    ...others.map((other) => `${name} includes ${other};`),
  ]);
  return { file: 'the built-in model', text: lines.join('\n') };
}

export function addedAttributes(files: readonly IdlSource[], note: Note): Extensions['attributes'] {
  const idl = parse(files);
  const ownFiles = new Set(files.filter((each) => !each.isStandard).map(({ file }) => file));
  const added = new Map<string, Map<string, AddedAttribute>>();
  /** One object for each member, so that what many elements share can be told. */
  const attributes = new Map<string, AddedAttribute>();
  const reached = new Set<Member>();

  for (const [key, element] of Object.entries(model.elements)) {
    const known = new Set(Object.keys(attributeSetOf(model, element).attributes).map(asParsedName));
    const members = membersOf(idl, element.interface);
    for (const member of members) reached.add(member);
    const candidates = members.filter(
      ({ attribute, file }) =>
        !known.has(asParsedName(attribute)) &&
        // A standard's IDL keeps what is obsolete, so that comes back only by the user's own word.
        (ownFiles.has(file) || element.refused[attribute] !== 'obsolete'),
    );
    const asText = new Map<Member, Member>(
      candidates.map((each) => [{ ...each, base: each.base ?? 'text' }, each]),
    );
    for (const { name, base, member } of reflectedAttributes([...asText.keys()])) {
      const id = `${member.owner}.${member.name}`;
      if (!isAttributeName(name)) {
        throw new ElementsError(member.file, `${id}: "${name}" cannot name an attribute`);
      }
      const unresolved = asText.get(member)!.base ? undefined : member.type;
      if (!attributes.has(id)) attributes.set(id, { name, base, member: id, unresolved });
      if (!added.has(key)) added.set(key, new Map());
      added.get(key)!.set(asParsedName(name), attributes.get(id)!);
    }
  }

  const own = [...idl.values()].flatMap(({ members }) =>
    members.filter((m) => ownFiles.has(m.file)),
  );
  for (const member of own) review(member, reached.has(member), files, note);
  return added;
}

/** Tells of a member in the user's own file that looks meant to add an attribute, and adds none. */
function review(member: Member, isReached: boolean, files: readonly IdlFile[], note: Note): void {
  const { name, owner, file, evidence, base, partial } = member;
  if (isReached && (evidence === 'likely' || evidence === 'possible')) {
    note(file, `${owner}.${name} has no [Reflect], so it adds no attribute`);
  } else if (!isReached && evidence === 'reflected' && base !== 'handler') {
    const fault = `no element has the interface ${owner}`;
    const isDeclared = files.some(({ text }) => lineOf(text, owner, false));
    if (!partial || isDeclared) return note(file, `${fault}, so ${name} is left out`);
    const line = lineOf(files.find((each) => each.file === file)!.text, owner, true);
    throw new ElementsError(file, fault, line ? { line } : undefined);
  }
}

/** Where an interface or a mixin is declared, or extended. */
function lineOf(text: string, name: string, isPartial: boolean): number | undefined {
  const blocks = [...text.matchAll(/\b(partial\s+)?interface\s+(?:mixin\s+)?([\w-]+)/g)];
  const block = blocks.find(([, partial, found]) => found === name && !!partial === isPartial);
  return block && text.slice(0, block.index).split('\n').length;
}

function parse(files: readonly IdlFile[]): Idl {
  try {
    const idl = parseIdl([skeleton(), ...files]);
    // A file may be one standard of many, and inherit from what only another declares.
    for (const each of idl.values()) if (!idl.has(each.parent ?? '')) each.parent = undefined;
    return idl;
  } catch (error) {
    if (!(error instanceof IdlError)) throw error;
    const { file } = files.find((each) => error.message.startsWith(`${each.file}: `))!;
    const { line, bareMessage } = (error.cause ?? {}) as { line?: number; bareMessage?: string };
    const fault = bareMessage ?? error.message.slice(file.length + 2);
    throw new ElementsError(file, fault, line ? { line } : undefined);
  }
}
