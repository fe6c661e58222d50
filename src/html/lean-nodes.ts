// parse5's default nodes, in less memory. A large page has millions, so each field counts: what
// can be derived is a getter, and a node holds its own start in place of a location object.
import type { DefaultTreeAdapterTypes as Parsed, html, Token } from 'parse5';

export interface Start {
  readonly startLine: number;
  readonly startCol: number;
  readonly startOffset: number;
}

/** Something that may have been written in the text. If the parser made it up, its line is 0. */
export abstract class Located implements Start {
  startLine = 0;
  startCol = 0;
  startOffset = 0;

  locate({ startLine, startCol, startOffset }: Start): void {
    this.startLine = startLine;
    this.startCol = startCol;
    this.startOffset = startOffset;
  }

  /** It has only the start. */
  get sourceCodeLocation(): Token.ElementLocation | null {
    return this.startLine ? (this as Start as Token.ElementLocation) : null;
  }
}

export class LeanAttribute extends Located implements Token.Attribute {
  constructor(
    public name: string,
    public value: string,
  ) {
    super();
  }
}

export class LeanElement extends Located implements Parsed.Element {
  childNodes: Parsed.ChildNode[] = [];
  parentNode: Parsed.ParentNode | null = null;

  constructor(
    public tagName: string,
    public namespaceURI: html.NS,
    public attrs: Token.Attribute[],
  ) {
    super();
  }

  get nodeName(): string {
    return this.tagName;
  }
}

export class LeanText extends Located implements Parsed.TextNode {
  constructor(
    public value: string,
    public parentNode: Parsed.ParentNode | null,
  ) {
    super();
  }

  get nodeName(): '#text' {
    return '#text';
  }
}

export class LeanComment extends Located implements Parsed.CommentNode {
  parentNode: Parsed.ParentNode | null = null;

  constructor(public data: string) {
    super();
  }

  get nodeName(): '#comment' {
    return '#comment';
  }
}

/** Where an attribute starts. One that a second `<body>` tag has lent to the first has no place. */
export function startOf(attribute: Token.Attribute | undefined): Start | undefined {
  return attribute instanceof Located && attribute.startLine ? attribute : undefined;
}
