// The parser is native code, and ends the process when its stack runs out. Some ten thousand levels
// of brackets, tags or operators do that. A text that may have so many is first tried in a child.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const SAFE_DEPTH = 2000;

const TRIAL = `
  const [parser, path] = process.argv.slice(1);
  import(require('node:url').pathToFileURL(parser)).then(({ parseSync }) =>
    parseSync(path, require('node:fs').readFileSync(0, 'utf8'), /js$/.test(path) ? { lang: 'jsx' } : {}));`;

export function crashesParser(path: string, text: string): boolean {
  if (text.length < 2 * SAFE_DEPTH || !mayBeDeep(text)) return false;
  const parser = createRequire(import.meta.url).resolve('oxc-parser');
  const { status, error } = spawnSync(process.execPath, ['-e', TRIAL, parser, path], {
    input: text,
  });
  return status !== 0 && !error;
}

/** Errs towards yes, since it does not know strings or type arguments from code. */
function mayBeDeep(text: string): boolean {
  let [open, chained] = [0, 0];
  for (let i = 0; i < text.length; i++) {
    switch (text[i]) {
      case '<':
        open += text[i + 1] === '/' ? -1 : 1;
        break;
      case '(':
      case '[':
      case '{':
        open++;
        break;
      case ')':
      case ']':
      case '}':
        open--;
        break;
      case '/':
        if (text[i + 1] === '>') open--;
        break;
      case ';':
      case ',':
        chained = 0;
        break;
      case '+':
      case '?':
      case '&':
      case '|':
      case '.':
      case '!':
        chained++;
    }
    if (open + chained > SAFE_DEPTH) return true;
  }
  return false;
}
