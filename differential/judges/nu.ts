// The Nu checker is slow to start on a document, so cases that cannot disturb each other share one.
import { nuErrors } from '../../harness/nu.js';
import type { Document } from './markup.js';

/** It gives up on a document at 1,000 messages. */
const CASES_PER_DOCUMENT = 120;

const FRAME = /^(.*?<head><title>x<\/title><\/head><body>)(.*)(<\/body><\/html>)$/;

/**
 * What a page may have only once, or what is judged by the page as a whole. The checker also lets
 * the role of one table bear on the cells of the next.
 */
const SOLITARY = /<(main|base|title|body|html)\b|"main"|autofocus|"tab".*aria-selected|<table role/;

/** No heading skips a level after this one. It has a line of its own, whose errors are dropped. */
const LAST_HEADING = '<h6>x</h6>';

function bodyOf({ text }: Document): string | undefined {
  const [, start, body] = FRAME.exec(text) ?? [];
  const isPlain = /<html( xmlns="[^"]*")? lang="en"><head>(?!.*<head>)/.test(start ?? '');
  return isPlain && !SOLITARY.test(body!) ? body : undefined;
}

/** Ids and the names of maps become the case's own. */
const withOwnNames = (body: string, index: number): string =>
  body.replace(/(?:="#?to-\w+|(?: id|<map name)="\w+)(?=")/g, `$&--${index}`);

function pageOf(cases: readonly Document[]): string {
  const [, start, , end] = FRAME.exec(cases[0]!.text)!;
  const lines = cases.flatMap((each, index) => {
    const body = withOwnNames(bodyOf(each)!, index);
    return [/<h\d/.test(body) ? LAST_HEADING : '', body];
  });
  return [start, ...lines, end].join('\n');
}

/** The checker's errors for each document. With `share` off, each is checked as it is. */
export function checkerErrors(documents: readonly Document[], share = true): string[][] {
  const errors = new Map(documents.map((each): [Document, string[]] => [each, []]));
  // A change of syntax makes it load its schema again.
  for (const syntax of ['html', 'xhtml'] as const) {
    const own = documents.filter((each) => each.syntax === syntax);
    if (!own.length) continue;
    const isShared = (each: Document): boolean => share && bodyOf(each) !== undefined;
    const shared = own.filter(isShared);
    const groups = own.filter((each) => !isShared(each)).map((each) => [each]);
    while (shared.length) groups.push(shared.splice(0, CASES_PER_DOCUMENT));
    const pages = groups.map((group) => (group.length > 1 ? pageOf(group) : group[0]!.text));
    nuErrors(pages, syntax).forEach((found, index) => {
      const group = groups[index]!;
      for (const { message, lastLine } of found) {
        if (group.length > 1 && lastLine % 2 === 0 && message.startsWith('The heading')) continue;
        const owner = group.length > 1 ? group[(lastLine - 3) / 2] : group[0];
        if (!owner || /^Too many messages|^Cannot recover/.test(message)) {
          throw new Error(
            `No one case is at fault for "${message}" in line ${lastLine} of\n${pages[index]}`,
          );
        }
        errors.get(owner)!.push(message.replace(/--\d+/g, '').replace(/[“”]/g, '"'));
      }
    });
  }
  return documents.map((each) => errors.get(each)!);
}
