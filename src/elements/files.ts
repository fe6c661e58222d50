// Reading the files of sources, with errors that name them.
import { readFileSync, statSync, type Stats } from 'node:fs';
import { relative, sep } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { ElementsError } from './error.js';

/** A path for a message. */
export function nameOf(path: string): string {
  const short = relative('.', path);
  return short.startsWith(`..${sep}..`) ? path : short || '.';
}

/** Nothing if the path leads nowhere, for whatever reason. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function readText(path: string): string {
  try {
    return readFileSync(path, 'utf8').replace(/^\ufeff/, '');
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    throw new ElementsError(nameOf(path), getSystemErrorMap().get(errno)?.[1] ?? message);
  }
}

export function readJson(path: string): unknown {
  const text = readText(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const lines = text.slice(0, offsetOfFault(text, message)).split('\n');
    const place = { line: lines.length, column: lines.at(-1)!.length + 1 };
    const reason = message.replace(/(?: in JSON)? at position.*|, (?:\.\.\.)?".*/s, '');
    throw new ElementsError(nameOf(path), `this is not valid JSON: ${reason}`, place);
  }
}

/** The engine gives no position for the commonest faults. The shortest start that has the fault does. */
function offsetOfFault(text: string, message: string): number {
  const given = /at position (\d+)/.exec(message)?.[1];
  if (given) return Number(given);
  let [sound, faulty] = [0, text.length + 1];
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >> 1;
    if (hasStrayToken(text.slice(0, middle))) faulty = middle;
    else sound = middle;
  }
  return sound;
}

function hasStrayToken(text: string): boolean {
  try {
    JSON.parse(text);
    return false;
  } catch (error) {
    return (error as Error).message.startsWith('Unexpected token');
  }
}
