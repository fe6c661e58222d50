// Finds the encoding that a page declares, before it can be read as text.
// https://html.spec.whatwg.org/multipage/parsing.html#prescan-a-byte-stream-to-determine-its-encoding
import { Tokenizer, type Token } from 'parse5';

/** How far a browser looks for a declaration before it starts to parse. */
export const PRESCAN = 1024;

/** Room for the end of a tag that starts within the limit. */
const WINDOW = 8 * PRESCAN;

/** The standard's name for a label such as `latin1`, if it has one. */
export type NameOf = (label: string) => string | null;

/** The encoding of the first `meta` that declares a known one. */
export function prescan(bytes: Buffer, nameOf: NameOf): string | undefined {
  let found: string | undefined;
  const pass = ({ location }: Token.Token): void => {
    if (found || location!.endOffset >= PRESCAN) tokenizer.pause();
  };
  // With no parser to change its state, it reads the text of a script as markup, as it should here.
  const tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag(tag) {
        const isRead = tag.tagName === 'meta' && tag.location!.startOffset < PRESCAN;
        if (isRead) found = encodingIn(tag, nameOf);
        pass(tag);
      },
      onEndTag: pass,
      onComment: pass,
      onDoctype: pass,
      onCharacter: pass,
      onNullCharacter: pass,
      onWhitespaceCharacter: pass,
      onEof: pass,
    },
  );
  tokenizer.write(bytes.toString('latin1', 0, WINDOW), true);
  return found;
}

/** What a page means by a label. Having been read as ASCII, it cannot be in UTF-16. */
export function declaredEncodingOf(label: string | undefined, nameOf: NameOf): string | undefined {
  const name = (label && nameOf(label)) || undefined;
  if (name?.startsWith('UTF-16')) return 'UTF-8';
  return name === 'x-user-defined' ? 'windows-1252' : name;
}

function encodingIn({ attrs }: Token.TagToken, nameOf: NameOf): string | undefined {
  const valueOf = (name: string) => attrs.find((each) => each.name === name)?.value;
  const named = declaredEncodingOf(valueOf('charset'), nameOf);
  if (named || valueOf('http-equiv')?.toLowerCase() !== 'content-type') return named;
  const parameter = /charset\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s;]*))/i;
  const [, double, single, bare] = parameter.exec(valueOf('content') ?? '') ?? [];
  return declaredEncodingOf(double ?? single ?? bare, nameOf);
}
