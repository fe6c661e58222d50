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
    if (growing) growing.value += words.length === 1 ? words[0]! : words.join('');
    words = [];
  }

  function addText(parent: Parsed.ParentNode, word: string, index: number): void {
    let node = index ? parent.childNodes[index - 1] : undefined;
    if (!(node instanceof LeanText)) {
      node = new LeanText();
      node.parentNode = parent;
      if (index === parent.childNodes.length) parent.childNodes.push(node);
      else parent.childNodes.splice(index, 0, node);
    }
    if (node !== growing || words.length === MAX_WORDS) finish();
    growing = node as LeanText;
    words.push(word);
  }

  return {
    ...stateless,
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
}
