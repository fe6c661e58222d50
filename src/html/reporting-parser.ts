import { html, InsertionMode, Token, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { optionalEndTag } from '../generated/lists.js';
import type { Code } from '../model/codes.js';
import { shown } from '../model/quoting.js';
import { MAX_DEPTH } from '../tree/errors.js';
import { instructions } from './instructions.js';
import type { LeanAttribute } from './lean-nodes.js';
import { restoreCase, svgName } from './names.js';
import { qualifiedName } from './nodes.js';
import type { ParseProblem } from './problems.js';
import { SelectParser } from './select-parser.js';
import { lower } from './text.js';
import { TooDeepError } from './too-deep.js';

const $ = html.TAG_ID;
const PAGE_TAGS = new Set([$.HTML, $.HEAD, $.BODY, $.FRAMESET]);
const AFTER_BODY = new Set([InsertionMode.AFTER_BODY, InsertionMode.AFTER_AFTER_BODY]);
const DROPS_TEXT = new Set([
  InsertionMode.IN_COLUMN_GROUP,
  InsertionMode.IN_FRAMESET,
  InsertionMode.AFTER_FRAMESET,
  InsertionMode.AFTER_AFTER_FRAMESET,
]);

/**
 * Adds the errors of tree construction, which parse5 repairs in silence. Each is seen by its
 * effect: a tag that opened or closed nothing, an element closed by another's tag, a node moved.
 */
export class ReportingParser extends SelectParser {
  readonly problems: ParseProblem[] = [];
  /** Hears of each tag that only a whole page has. */
  onPageTag: (() => void) | undefined;
  /** The offset of the last processing instruction that the tokenizer has met. */
  instructionAt = -1;
  /** The token from the tokenizer. parse5 hands it back to itself when the mode changes. */
  #token: Token.Token | undefined;
  #tookEffect = false;
  #reportedText = false;
  /** The size of the elements that the parser has made with no tag of their own. */
  #copied = 0;
  /** By offset, since the parser copies a formatting element each time it reopens it. */
  readonly #unclosed = new Set<number>();
  #closedEarly: { readonly by: string; readonly line: number } | undefined;

  override onDoctype(token: Token.DoctypeToken): void {
    if (this.#begin(token) && this.insertionMode !== InsertionMode.INITIAL) {
      this.onPageTag?.();
      this.#report('stray-tag', 'A doctype must come first, so this one is ignored');
    }
    super.onDoctype(token);
  }

  override onStartTag(token: Token.TagToken): void {
    this.#begin(token);
    const { tagID, tagName } = token;
    const tag = (): string => `<${shown(tagName)}>`;
    if (!this.currentNotInHTML && !this.openElements.tmplCount) {
      if (PAGE_TAGS.has(tagID) || (tagID === $.TITLE && !this.openElements.stackTop))
        this.onPageTag?.();
    }
    if (AFTER_BODY.has(this.insertionMode)) this.#reportAfterBody(tag());
    super.onStartTag(token);
    if (!this.#tookEffect) {
      this.#report(
        'stray-tag',
        `${tag()} is not allowed ${this.#where()}, and the parser drops it`,
      );
    } else if (tagID !== token.tagID && token.tagID === $.IMG) {
      this.#report('syntax-error', '<image> is not an HTML element, and is read as <img>');
    } else if (token.selfClosing && !token.ackSelfClosing) {
      this.#report('self-closing-tag', `${tag()} is not a void element, so "/>" does not close it`);
    }
  }

  override onEndTag(token: Token.TagToken): void {
    if (!this.#begin(token)) return super.onEndTag(token);
    if (this.currentNotInHTML) token.tagName = svgName(token.tagName);
    const before = this.insertionMode;
    super.onEndTag(token);
    const mode = this.insertionMode;
    if (token.tagID === $.BODY || token.tagID === $.HTML) {
      const ends = AFTER_BODY.has(mode) || mode === InsertionMode.AFTER_AFTER_FRAMESET;
      this.#tookEffect ||= ends && mode !== before && before !== InsertionMode.AFTER_AFTER_BODY;
      if (this.#tookEffect && !AFTER_BODY.has(before)) this.#checkOpenElements();
    }
    if (this.#tookEffect) return;
    const name = shown(token.tagName);
    const early = token.tagID === $.P && this.#closedEarly;
    this.#report(
      'stray-tag',
      early
        ? `</p> closes nothing: <p> takes phrasing content, so ${early.by} on line ${early.line} has ended it`
        : `</${name}> has no open <${name}> that it can close ${this.#where()}`,
    );
  }

  override onCharacter(token: Token.CharacterToken): void {
    const isNew = this.#token !== token;
    this.#token = token;
    if (isNew && AFTER_BODY.has(this.insertionMode)) this.#reportAfterBody('Text');
    super.onCharacter(token);
    if (isNew && DROPS_TEXT.has(this.insertionMode)) {
      this.#reportText(`Text is not allowed ${this.#where()}, and the parser drops it`, token);
    }
  }

  override onEof(token: Token.EOFToken): void {
    if (this.#begin(token)) this.#checkOpenElements();
    super.onEof(token);
  }

  override onItemPop(node: Parsed.ParentNode, isTop: boolean): void {
    super.onItemPop(node, isTop);
    const element = node as Parsed.Element;
    // An array that has grown keeps room for 17 items, which is much of the size of a large tree.
    if (element.childNodes.length < 8) element.childNodes = element.childNodes.slice();
    const token = this.#token;
    if (token?.type === Token.TokenType.END_TAG && token.tagName === element.tagName) {
      // What `</p>` or `</br>` had to make up for itself does not count.
      const isMadeUp = token.tagID === $.P || token.tagID === $.BR;
      this.#tookEffect ||= !isMadeUp || element.sourceCodeLocation !== null;
      if (token.tagID === $.P && this.#tookEffect) this.#closedEarly = undefined;
      // Taken from the middle of the stack: what was opened inside it is still open.
      if (!isTop) this.#reportUnclosed(element, 'ends before an element that was opened in it');
    } else if (element.tagName === 'p' && token?.type === Token.TokenType.START_TAG) {
      this.#closedEarly = { by: `<${shown(token.tagName)}>`, line: token.location!.startLine };
    } else {
      // As `</h2>` closes an `h1`: one finding tells of both.
      this.#tookEffect ||=
        token?.type === Token.TokenType.END_TAG && html.NUMBERED_HEADERS.has(token.tagID);
      this.#checkClosed(element);
    }
  }

  override _attachElementToTree(...args: Parameters<SelectParser['_attachElementToTree']>): void {
    const [element, location, target] = args;
    if (element.namespaceURI === html.NS.SVG) restoreCase(element);
    const { tagName, attrs } = element;
    const token = this.#token;
    if (location !== token?.location) {
      this.#copied += attrs.reduce((sum, { value }) => sum + 1 + value.length / 16, 1);
    }
    if (token?.location) this.#checkLimits(tagName, token.location);
    if (location && location === token?.location) {
      this.#tookEffect = true;
      if (this._shouldFosterParentOnInsertion()) {
        const message = `<${shown(tagName)}> is not allowed ${this.#where()}, and the parser moves it before the table`;
        this.#report('misplaced-content', message);
      }
    } else if (!location && tagName === 'tr') {
      this.#report('missing-ancestor', 'A table cell must be inside <tr>');
    }
    // parse5 would copy the whole location first.
    super._attachElementToTree(element, null, target);
    if (!location) return;
    this.treeAdapter.setNodeSourceCodeLocation(element, location);
    for (const attribute of attrs as LeanAttribute[]) {
      const start = location.attrs?.[lower(qualifiedName(attribute))];
      if (start) attribute.locate(start);
    }
  }

  override _appendCommentNode(token: Token.CommentToken, parent: Parsed.ParentNode): void {
    super._appendCommentNode(token, parent);
    if (token.location!.startOffset === this.instructionAt)
      instructions.add(parent.childNodes.at(-1)!);
  }

  /** Only starts are kept. */
  override _setEndLocation(): void {}

  override _insertCharacters(token: Token.CharacterToken): void {
    if (token.type === Token.TokenType.CHARACTER && this._shouldFosterParentOnInsertion()) {
      const message = `Text is not allowed ${this.#where()}, and the parser moves it before the table`;
      this.#reportText(message, token);
    }
    super._insertCharacters(token);
  }

  #begin(token: Token.Token): boolean {
    if (this.#token === token) return false;
    this.#token = token;
    this.#tookEffect = this.#reportedText = false;
    return true;
  }

  #checkLimits(name: string, { startLine, startCol, startOffset }: Token.Location): void {
    if (this.openElements.depth - (this.fragmentContext ? 1 : 0) >= MAX_DEPTH) {
      throw new TooDeepError(name, startLine, startCol);
    }
    // Each paragraph reopens every unclosed <b> before it, so a small text can ask for a vast tree.
    if (this.#copied > startOffset + 100_000) {
      throw new TooDeepError(name, startLine, startCol, 'too many unclosed elements repeat here');
    }
  }

  #reportAfterBody(what: string): void {
    this.#report(
      'misplaced-content',
      `${what} comes after the end of <body>, and is moved into it`,
    );
  }

  #checkOpenElements(): void {
    const stack = this.openElements;
    for (let i = stack.stackTop; i > 0; i = stack.slotBelow(i)) {
      this.#checkClosed(stack.items[i] as Parsed.Element);
    }
  }

  #checkClosed(element: Parsed.Element): void {
    if (element.namespaceURI === html.NS.HTML && optionalEndTag.has(element.tagName)) return;
    const token = this.#token;
    if (!token || !('tagName' in token)) return this.#reportUnclosed(element, 'is never closed');
    const tag = `<${token.type === Token.TokenType.END_TAG ? '/' : ''}${shown(token.tagName)}>`;
    this.#reportUnclosed(
      element,
      element.sourceCodeLocation?.startOffset === token.location!.startOffset
        ? `is not allowed ${this.#where()}, and the parser leaves it empty`
        : `is still open where ${tag} on line ${token.location!.startLine} ends it`,
    );
  }

  #reportUnclosed({ tagName, sourceCodeLocation: start }: Parsed.Element, fault: string): void {
    if (!start || this.#unclosed.has(start.startOffset)) return;
    this.#unclosed.add(start.startOffset);
    this.#report('unclosed-element', `<${shown(tagName)}> ${fault}`, start);
  }

  /** Each word is a token, and one finding is enough for them all. */
  #reportText(message: string, token: Token.CharacterToken): void {
    if (!this.#reportedText) this.#report('misplaced-content', message, token.location!);
    this.#reportedText = true;
  }

  #where(): string {
    const current = this.openElements.current as Parsed.Element;
    return this.openElements.stackTop > 0 ? `inside <${shown(current.tagName)}>` : 'here';
  }

  #report(code: Code, message: string, at: Token.Location = this.#token!.location!): void {
    const { startLine: line, startCol: column, startOffset: offset } = at;
    this.problems.push({ code, message, line, column, offset });
  }
}
