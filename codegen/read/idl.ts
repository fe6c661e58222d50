import { basename } from 'node:path';
import { membersOf as inherited, parseIdl, type Idl } from '../../src/idl/interfaces.js';
import type { Member } from '../../src/idl/member.js';
import { stop, withIdl } from '../errors.js';
import { listFiles, readText } from './files.js';

export type { Idl };

export const membersOf = (idl: Idl, name: string | undefined, until?: string): Member[] =>
  withIdl(() => inherited(idl, name, until));

/** Reads the package's IDL and then our own. */
export function readIdl(packageFolder: string, ownFolder: string): Idl {
  const filesIn = (folder: string, strict: boolean) =>
    listFiles(folder, '.idl').map((file) => ({ file, text: readText(file), strict }));
  const files = [...filesIn(packageFolder, false), ...filesIn(ownFolder, true)];
  const idl = withIdl(() => parseIdl(files));
  const isAnnotated = idl
    .get('HTMLElement')
    ?.members.some(
      ({ evidence, base, file }) =>
        evidence === 'reflected' && base !== 'handler' && basename(file) === 'html.idl',
    );
  if (!isAnnotated) {
    stop(
      `${packageFolder}/html.idl has no [Reflect] annotations; @webref/idl has them from 3.66.1 on`,
    );
  }
  return idl;
}
