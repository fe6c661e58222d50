import { basename } from 'node:path';
import {
  parse,
  type AttributeMemberType,
  type IDLInterfaceMemberType,
  type IDLRootType,
} from 'webidl2';
import { at, stop } from '../errors.js';
import { listFiles, readText } from './files.js';

export interface IdlMember {
  /** The content attribute that it reflects, or would by its name. */
  readonly attribute: string;
  readonly type: string;
  /** The extended attribute that says so, such as `ReflectURL`. */
  readonly reflect: string | undefined;
  /** The partial interfaces inside the HTML Standard hold its obsolete features. */
  readonly obsolete: boolean;
  readonly file: string;
}

export interface IdlInterface {
  parent: string | undefined;
  readonly mixins: string[];
  readonly members: IdlMember[];
}

export type Idl = ReadonlyMap<string, IdlInterface>;

const REFLECTS = [
  ...['Reflect', 'ReflectSetter', 'ReflectURL', 'ReflectNonNegative', 'ReflectPositive'],
  'ReflectPositiveWithFallback',
];
/** These clamp or fill in what script reads, and say nothing of which values are valid. */
const REFLECT_MODIFIERS = ['ReflectRange', 'ReflectDefault'];

function parseFile(file: string): IDLRootType[] {
  const text = readText(file);
  try {
    return parse(text);
  } catch (error) {
    stop(`${file}: ${(error as Error).message}`);
  }
}

function toMember(member: AttributeMemberType, file: string, obsolete: boolean): IdlMember {
  const reflects = member.extAttrs.filter(({ name }) => name.startsWith('Reflect'));
  const unknown = reflects.find(({ name }) => ![...REFLECTS, ...REFLECT_MODIFIERS].includes(name));
  if (unknown) stop(`${file}: [${unknown.name}] on ${member.name} is not understood`);
  const naming = reflects.filter(({ name }) => REFLECTS.includes(name));
  const named = naming.find(({ rhs }) => rhs)?.rhs?.value;
  const { generic, idlType } = member.idlType;
  // `commandForElement` reflects `commandfor`, which early annotations leave unsaid.
  const isReference = naming.length && (idlType === 'Element' || generic === 'FrozenArray');
  const implied = isReference ? member.name.replace(/Elements?$/, '') : member.name;
  return {
    attribute: typeof named === 'string' ? named.replaceAll('"', '') : implied.toLowerCase(),
    type: generic || (typeof idlType === 'string' ? idlType : 'a union'),
    reflect: naming.at(-1)?.name,
    obsolete,
    file,
  };
}

/** Our own IDL is there to add attributes, so a member that would add none is a mistake. */
function expectContentAttribute(member: IDLInterfaceMemberType, read: IdlMember | undefined): void {
  if (member.type !== 'attribute') stop(`a member of the kind "${member.type}" is not understood`);
  if (!read?.reflect && !read?.type.endsWith('EventHandler'))
    stop(`${member.name} has no [Reflect], so it is no attribute in markup`);
}

/** Reads the package's IDL and then our own, and merges partial interfaces into whole ones. */
export function readIdl(packageFolder: string, ownFolder: string): Idl {
  const interfaces = new Map<string, IdlInterface>();
  const open = (name: string): IdlInterface => {
    if (!interfaces.has(name)) interfaces.set(name, { parent: undefined, mixins: [], members: [] });
    return interfaces.get(name)!;
  };
  const declared = new Set<string>();
  const ownNames: [file: string, name: string][] = [];
  const ownFiles = listFiles(ownFolder, '.idl');

  for (const file of [...listFiles(packageFolder, '.idl'), ...ownFiles]) {
    const own = ownFiles.includes(file);
    for (const definition of parseFile(file)) {
      if (definition.type === 'includes') {
        open(definition.target).mixins.push(definition.includes);
        if (own) ownNames.push([file, definition.target], [file, definition.includes]);
      } else if (definition.type === 'interface' || definition.type === 'interface mixin') {
        const target = open(definition.name);
        if (!definition.partial) declared.add(definition.name);
        if (own) ownNames.push([file, definition.name]);
        if (definition.type === 'interface') target.parent ??= definition.inheritance ?? undefined;
        const obsolete = !own && definition.partial && basename(file) === 'html.idl';
        for (const member of definition.members) {
          const read = member.type === 'attribute' ? toMember(member, file, obsolete) : undefined;
          if (read) target.members.push(read);
          if (own) at(`${file}: ${definition.name}`, () => expectContentAttribute(member, read));
        }
      } else if (own) {
        stop(`${file}: a ${definition.type} is not understood; only interfaces and mixins are`);
      }
    }
  }

  for (const [file, name] of ownNames) {
    if (!declared.has(name)) stop(`${file}: there is no interface named ${name}`);
  }
  const html = interfaces.get('HTMLElement')?.members ?? [];
  if (!html.some((member) => member.reflect && basename(member.file) === 'html.idl')) {
    stop(
      `${packageFolder}/html.idl has no [Reflect] annotations; @webref/idl has them from 3.66.1 on`,
    );
  }
  return interfaces;
}

/** An interface's attributes with those of its mixins and ancestors, short of `until`. */
export function membersOf(idl: Idl, name: string | undefined, until?: string): IdlMember[] {
  if (name === undefined || name === until) return [];
  const found = idl.get(name) ?? stop(`the IDL has no interface named ${name}`);
  return [
    ...found.members,
    ...found.mixins.flatMap((mixin) => membersOf(idl, mixin)),
    ...membersOf(idl, found.parent, until),
  ];
}
