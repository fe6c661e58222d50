import { html, InsertionMode, Parser, type DefaultTreeAdapterMap, type Token } from 'parse5';

const $ = html.TAG_ID;
const HEADINGS = [$.H1, $.H2, $.H3, $.H4, $.H5, $.H6];

/**
 * parse5 with the standard's present rules for `select`, which has no insertion modes of its own
 * and bounds a scope. parse5 itself drops the `button`, `div` and `span` of a customizable select.
 */
export class SelectParser extends Parser<DefaultTreeAdapterMap> {
  /** The insertion mode that each `select` was opened in, and that its content is read in. */
  readonly #modes = new WeakMap<object, InsertionMode>();
  #boundsScopes = false;

  override _insertElement(token: Token.TagToken, namespace: html.NS): void {
    super._insertElement(token, namespace);
    if (token.tagID !== $.SELECT || namespace !== html.NS.HTML) return;
    this.#modes.set(this.openElements.current!, this.insertionMode);
    if (!this.#boundsScopes) this.#boundScopes();
  }

  override _resetInsertionModeForSelect(index: number): void {
    this.insertionMode = this.#modes.get(this.openElements.items[index]!) ?? InsertionMode.IN_BODY;
  }

  override _startTagOutsideForeignContent(token: Token.TagToken): void {
    const stack = this.openElements;
    if (this.#inSelect()) {
      if (token.tagID === $.SELECT || token.tagID === $.INPUT) {
        stack.popUntilTagNamePopped($.SELECT);
        if (token.tagID === $.SELECT) return;
      } else if (token.tagID === $.OPTION) {
        stack.generateImpliedEndTagsWithExclusion($.OPTGROUP);
      } else if (token.tagID === $.OPTGROUP || token.tagID === $.HR) {
        if (token.tagID === $.HR && stack.hasInButtonScope($.P)) this._closePElement();
        stack.generateImpliedEndTags();
      }
    }
    super._startTagOutsideForeignContent(token);
    const mode = this.insertionMode;
    if (mode === InsertionMode.IN_SELECT || mode === InsertionMode.IN_SELECT_IN_TABLE) {
      this._resetInsertionModeForSelect(stack.stackTop);
    }
  }

  override _endTagOutsideForeignContent(token: Token.TagToken): void {
    if (token.tagID === $.SELECT && this.#inSelect()) {
      this.openElements.popUntilTagNamePopped($.SELECT);
    } else {
      super._endTagOutsideForeignContent(token);
    }
  }

  #inSelect(): boolean {
    return this.#boundsScopes && this.openElements.hasInScope($.SELECT);
  }

  /** The stack is not ours to subclass, so its tests of scope are wrapped. */
  #boundScopes(): void {
    this.#boundsScopes = true;
    const stack = this.openElements;
    const reaches = (tag: html.TAG_ID): boolean =>
      stack.indexOfTopmost(tag) >= stack.indexOfTopmost($.SELECT);
    for (const name of ['hasInScope', 'hasInButtonScope', 'hasInListItemScope'] as const) {
      const test: typeof stack.hasInScope = stack[name].bind(stack);
      stack[name] = (...args: Parameters<typeof test>) => test(...args) && reaches(args[0]);
    }
    const hasHeading = stack.hasNumberedHeaderInScope.bind(stack);
    stack.hasNumberedHeaderInScope = () => hasHeading() && HEADINGS.some(reaches);
  }
}
