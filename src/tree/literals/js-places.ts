// Reads a `js` literal, to find what kind of place each of its values stands in.

export type Place =
  /** Text that a value cannot stand in, as it brings its own quotes. */
  | { readonly kind: 'string' | 'regular expression' }
  /** A comment, or the text of a template literal. */
  | { readonly kind: 'text' }
  | {
      readonly kind: 'code';
      /** The token before it, or '' at the start. */
      readonly after: string;
      /** What the grammar expects there. After an `operand`, a value starts a new statement. */
      readonly follows: Previous;
    };

/** What a token leads to: a new statement, an operand to come, or an operator to come. */
type Previous = 'statement' | 'operator' | 'operand';

/** Stands for a value while the literal is read. */
const HOLE = '\0';

const BLANK = /\s+|(?:\/\/|<!--|^#!).*|(?<=(?:^|[\n\r])[ \t]*)-->.*|\/\*[^]*?(?:\*\/|$)/y;
// A quote or a slash that nothing closes is not read as an opening.
const STRING = /"(?:[^"\\\n\r]|\\\r\n|\\[^])*"|'(?:[^'\\\n\r]|\\\r\n|\\[^])*'/y;
const REGULAR_EXPRESSION = /\/(?:[^/\\[\n\r]|\\.|\[(?:[^\]\\\n\r]|\\.)*\])+\/\w*/y;
const TEMPLATE_TEXT = /[`}](?:[^`\\$]|\\[^]?|\$(?!\{))*(?:`|\$\{|$)/y;
const WORD = /\d[\w.]*|(?:[\w$#\\]|[^\0-\x7f\s])+/y;
const PUNCTUATOR = /=>|\+\+|--|\.\.\.|[^]/y;

const BEFORE_OPERAND =
  /^(?:await|case|default|delete|extends|in|instanceof|new|of|return|throw|typeof|void|yield)$/;
const BEFORE_STATEMENT = /^(?:do|else)$/;
const BEFORE_CONDITION = /^(?:if|for|while|with|await)$/;

/** An open bracket, by what follows once it is closed. `template` goes back to a template's text. */
type Bracket = { readonly then: Previous | 'template'; readonly holdsStatements: boolean };

/** One place for each gap between two parts. */
export function placesIn(parts: readonly string[]): Place[] {
  const code = parts.map((part) => part.replaceAll(HOLE, ' ')).join(HOLE);
  const places: Place[] = [];
  const brackets: Bracket[] = [];
  let index = 0;
  let previous: Previous = 'statement';
  let last = '';
  let beforeLast = '';
  /** How many `?` wait for their `:`, so that the colon of a `case` or a label is known. */
  let questions = 0;

  /** Moves past a token. Any values in it stand in a place of this kind. */
  function take(pattern: RegExp, kind?: 'string' | 'regular expression' | 'text'): string {
    pattern.lastIndex = index;
    const token = pattern.exec(code)?.[0] ?? '';
    index += token.length;
    if (kind) for (const character of token) if (character === HOLE) places.push({ kind });
    return token;
  }

  function afterTemplateText(token: string): Previous {
    if (!token.endsWith('${')) return 'operand';
    brackets.push({ then: 'template', holdsStatements: false });
    return 'operator';
  }

  function afterWord(word: string): Previous {
    if (last === '.') return 'operand';
    if (BEFORE_STATEMENT.test(word)) return 'statement';
    return BEFORE_OPERAND.test(word) ? 'operator' : 'operand';
  }

  function afterPunctuator(token: string): Previous {
    switch (token) {
      case HOLE:
        places.push({ kind: 'code', after: last, follows: previous });
        return 'operand';
      case '(':
      case '[': {
        const isCondition =
          BEFORE_CONDITION.test(last) &&
          beforeLast !== '.' &&
          (last !== 'await' || beforeLast === 'for');
        brackets.push({ then: isCondition ? 'statement' : 'operand', holdsStatements: false });
        return 'operator';
      }
      case '{': {
        const isBlock = previous !== 'operator';
        brackets.push({ then: isBlock ? 'statement' : 'operand', holdsStatements: isBlock });
        return isBlock ? 'statement' : 'operator';
      }
      case ')':
      case ']':
      case '}':
        return (brackets.pop()?.then as Previous | undefined) ?? 'operand';
      case ';':
        return (brackets.at(-1)?.holdsStatements ?? true) ? 'statement' : 'operator';
      case '=>':
        return 'statement';
      case '?':
        if (last !== '?' && !/^(?:\?|\.\D)/.test(code.slice(index, index + 2))) questions++;
        return 'operator';
      case ':':
        if (!questions)
          return (brackets.at(-1)?.holdsStatements ?? true) ? 'statement' : 'operator';
        questions--;
        return 'operator';
      case '++':
      case '--':
        return previous === 'operand' ? 'operand' : 'operator';
      default:
        return 'operator';
    }
  }

  /** Moves past the next token, and says what it leads to. */
  function next(): Previous {
    const resumesTemplate = code[index] === '}' && brackets.at(-1)?.then === 'template';
    if (resumesTemplate) brackets.pop();
    if (resumesTemplate || code[index] === '`')
      return afterTemplateText(take(TEMPLATE_TEXT, 'text'));
    if (take(STRING, 'string')) return 'operand';
    if (previous !== 'operand' && take(REGULAR_EXPRESSION, 'regular expression')) return 'operand';
    const word = take(WORD);
    return word ? afterWord(word) : afterPunctuator(take(PUNCTUATOR));
  }

  while (index < code.length) {
    if (take(BLANK, 'text')) continue;
    const start = index;
    previous = next();
    [beforeLast, last] = [last, code.slice(start, index)];
  }
  return places;
}
