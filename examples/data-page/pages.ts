export interface Book {
  readonly id: number;
  readonly title: string;
  readonly note: string;
}

/** What the server hands to the client app: which component to show, and its props. */
export type PageData = { readonly url: string } & (
  | { readonly component: 'Shelf'; readonly props: { readonly books: readonly Book[] } }
  | { readonly component: 'Book'; readonly props: { readonly book: Book } }
);

const books: readonly Book[] = [
  { id: 1, title: 'Escaping & you', note: `Props may hold "quotes", 'these too' and </div>.` },
  { id: 2, title: 'The <template> element', note: 'Nothing in it happens until you ask.' },
];

export function pageAt(url: string): PageData | undefined {
  if (url === '/') return { url, component: 'Shelf', props: { books } };
  const book = books.find(({ id }) => url === `/books/${id}`);
  return book && { url, component: 'Book', props: { book } };
}
