import { p, type Children } from 'tagwright';
import * as aria from 'tagwright/aria';

/** Each pattern that hides content at the start, with `content` in the hidden part. */
export const HIDING = {
  Tabs: (id: string, content: Children, first: Children = p('Shown')) =>
    aria.Tabs({
      id,
      label: id,
      tabs: [
        { key: 1, label: 'One', panel: first },
        { key: 2, label: 'Two', panel: content },
      ],
    }),
  Accordion: (id: string, content: Children, first: Children = p('Shown')) =>
    aria.Accordion({
      id,
      label: id,
      open: 1,
      sections: [
        { key: 1, heading: 'One', panel: first },
        { key: 2, heading: 'Two', panel: content },
      ],
    }),
  Disclosure: (id: string, content: Children) => aria.Disclosure({ id, label: id, content }),
  Carousel: (id: string, content: Children, first: Children = p('Shown')) =>
    aria.Carousel({
      id,
      label: id,
      slides: [
        { key: 1, content: first },
        { key: 2, content },
      ],
    }),
  Treegrid: (id: string, content: Children) =>
    aria.Treegrid({
      id,
      label: id,
      rows: [{ key: 1, children: [{ key: 2, children: [{ key: 3 }] }] }],
      columns: [{ key: 'c', label: 'C', cell: (row) => (row.key === 3 ? content : 'Row') }],
    }),
  WindowSplitter: (id: string, content: Children) =>
    aria.WindowSplitter({ id, label: id, value: 0, primary: content, secondary: 'Shown' }),
  nested: (id: string, content: Children) =>
    HIDING.Tabs(id, HIDING.Accordion(`${id}-a`, HIDING.Carousel(`${id}-c`, content))),
};

/** A tree holds only labels. This one's is two branches down, with the id `<id>--item-3`. */
export const treeHiding = (id: string, label: string) =>
  aria.TreeView({
    id,
    label: id,
    items: [{ key: 1, label: 'A', items: [{ key: 2, label: 'B', items: [{ key: 3, label }] }] }],
  });
