// Turns the text of WebIDL files into interfaces, with their partial blocks merged.
import { parse, type IDLRootType } from 'webidl2';
import { IdlError } from './error.js';
import { toMember, type Member } from './member.js';

export interface IdlFile {
  /** Names the file in messages. */
  readonly file: string;
  readonly text: string;
  /** It was written to add attributes, so anything in it that adds none is a mistake. */
  readonly strict?: boolean;
}

export interface Interface {
  parent: string | undefined;
  readonly mixins: string[];
  readonly members: Member[];
}

/** Interfaces and mixins by name. One that is only extended, and never declared, is there too. */
export type Idl = ReadonlyMap<string, Interface>;

function parseFile({ file, text }: IdlFile): IDLRootType[] {
  try {
    return parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    throw new IdlError(`${file}: ${(error as Error).message}`, { cause: error });
  }
}

/** Later files extend earlier ones. Throws an `IdlError` at what it cannot read. */
export function parseIdl(files: readonly IdlFile[]): Idl {
  const interfaces = new Map<string, Interface>();
  const declared = new Set<string>();
  const mustExist: [file: string, name: string][] = [];

  for (const source of files) {
    const { file, strict } = source;
    const open = (name: string): Interface => {
      if (strict) mustExist.push([file, name]);
      if (!interfaces.has(name)) {
        interfaces.set(name, { parent: undefined, mixins: [], members: [] });
      }
      return interfaces.get(name)!;
    };
    const refuse = (fault: string): void => {
      if (strict) throw new IdlError(`${file}: ${fault}`);
    };
    for (const definition of parseFile(source)) {
      if (definition.type === 'includes') {
        open(definition.includes);
        open(definition.target).mixins.push(definition.includes);
      } else if (definition.type === 'interface' || definition.type === 'interface mixin') {
        const { name: owner, partial } = definition;
        const target = open(owner);
        if (!partial) declared.add(owner);
        if (definition.type === 'interface') target.parent ??= definition.inheritance ?? undefined;
        for (const each of definition.members) {
          if (each.type !== 'attribute') {
            refuse(`${owner}: a member of the kind "${each.type}" is not understood`);
            continue;
          }
          const member = toMember(each, { owner, file, partial });
          if (member.evidence !== 'reflected') {
            refuse(`${owner}: ${member.name} has no [Reflect], so it is no attribute in markup`);
          }
          target.members.push(member);
        }
      } else {
        refuse(`a ${definition.type} is not understood; only interfaces and mixins are`);
      }
    }
  }

  for (const [file, name] of mustExist) {
    if (!declared.has(name)) throw new IdlError(`${file}: there is no interface named ${name}`);
  }
  return interfaces;
}

/** An interface's members with those of its mixins and ancestors, short of `until`. */
export function membersOf(idl: Idl, name: string | undefined, until?: string): Member[] {
  const seen = new Set([until]);
  function collect(next: string | undefined): Member[] {
    if (next === undefined || seen.has(next)) return [];
    seen.add(next);
    const found = idl.get(next);
    if (!found) throw new IdlError(`the IDL has no interface named ${next}`);
    return [...found.members, ...[...found.mixins, found.parent].flatMap(collect)];
  }
  return collect(name);
}
