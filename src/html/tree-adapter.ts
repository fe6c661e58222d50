import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Parsed, type Token } from 'parse5';
import { LeanAttribute, LeanComment, LeanElement, LeanText, Located } from './lean-nodes.js';

export type TreeAdapter = typeof defaultTreeAdapter & {
  /** Completes the last text node. */
  finish(): void;
};

/** Shared by every element that has none. */
const NO_ATTRIBUTES: Token.Attribute[] = [];
const MAX_WORDS = 4096;

const stateless: typeof defaultTreeAdapter = {
  ...defaultTreeAdapter,
  createCommentNode: (data) => new LeanComment(data),
  adoptAttributes(recipient, attrs) {
    if (recipient.attrs === NO_ATTRIBUTES) recipient.attrs = [];
    defaultTreeAdapter.adoptAttributes(recipient, attrs);
  },
  // A page reads the same with any doctype or none, since that is how it will be rendered.
  setDocumentMode() {},
  setNodeSourceCodeLocation(node, location) {
    if (location && node instanceof Located) node.locate(location);
  },
  updateNodeSourceCodeLocation() {},
};

/** Builds the lean nodes of one text. */
export function createTreeAdapter(): TreeAdapter {
  // The tokenizer makes a new string for each name that it reads.
  const names = new Map<string, string>();
  // Text comes word by word. Added with `+=`, each word would stay an object of its own.
  let words: string[] = [];
  let growing: Parsed.TextNode | undefined;

  function shared(name: string): string {
    const known = names.get(name);
    if (known === undefined) names.set(name, name);
    return known ?? name;
  }

  function toAttribute(given: Token.Attribute): Token.Attribute {
    const attribute = new LeanAttribute(shared(given.name), given.value);
    return given.namespace ? Object.assign(attribute, given) : attribute;
  }

  function finish(): void {
    if (!words.length) return;
    const { value } = growing!;
    // One string with its first word, unless that has grown too long to copy each time.
    growing!.value = value.length < MAX_WORDS ? [value, ...words].join('') : value + words.join('');
    words = [];
  }

  function addText(parent: Parsed.ParentNode, word: string, index: number): void {
    const { childNodes } = parent;
    const before = index ? childNodes[index - 1] : undefined;
    if (before instanceof LeanText) {
      if (before !== growing || words.length === MAX_WORDS) finish();
      growing = before;
      words.push(word);
    } else if (index === childNodes.length) {
      childNodes.push(new LeanText(word, parent));
    } else {
      childNodes.splice(index, 0, new LeanText(word, parent));
    }
  }

  const own: Partial<TreeAdapter> = {
    finish,
    createElement: (name, namespace, attrs) =>
      new LeanElement(
        shared(name),
        namespace,
        attrs.length ? attrs.map(toAttribute) : NO_ATTRIBUTES,
      ),
    insertText: (parent, word) => addText(parent, word, parent.childNodes.length),
    insertTextBefore: (parent, word, next) =>
      addText(parent, word, parent.childNodes.lastIndexOf(next)),
  };
  // Copying every method would take as long as parsing a small page.
  return Object.assign(Object.create(stateless) as TreeAdapter, own);
}
