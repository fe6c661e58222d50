// The data of the workloads. It reaches the contenders at run time, so none can fold it.

export interface Row {
  id: number;
  name: string;
  email: string;
  url: string;
  status: string;
  score: number;
}

export interface Visit {
  title: string;
  user: string;
  profile: string;
  unread: number;
}

export interface Post {
  author: string;
  text: string;
  replies: Post[];
}

export interface Snippet {
  title: string;
  text: string;
}

export interface Product {
  id: string;
  kind: string;
  name: string;
  summary: string;
  url: string;
  image: string;
  width: number;
  height: number;
  price: number;
  added: string;
  field: string;
  stock: number;
}

/** What each contender exports: from data to what its `render` takes. */
export interface Workloads {
  table(rows: Row[]): unknown;
  page(visit: Visit): unknown;
  tree(post: Post): unknown;
  escaping(snippets: Snippet[]): unknown;
  cards(products: Product[]): unknown;
}

const NAMES = ['Harbour Lights', 'North Quay', 'Salt & Stone', 'Meridian', 'Old Mill Works'];

export function rows(count: number): Row[] {
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `${NAMES[id % NAMES.length]} ${id}`,
    email: `office${id}@example.com`,
    url: `/accounts/${id}`,
    status: ['active', 'paused', 'closed'][id % 3]!,
    score: (id * 37) % 1000,
  }));
}

/** A thread that forks in two at every fourth level: 508 posts, 84 elements deep. */
function post(level: number, id: number): Post {
  const count = level === 27 ? 0 : level % 4 === 3 ? 2 : 1;
  return {
    author: `member${id}`,
    text: `Reply ${id}, at level ${level} of the thread.`,
    replies: Array.from({ length: count }, (_, index) => post(level + 1, id * count + index)),
  };
}

const snippet = (id: number): Snippet => ({
  title: `"Q&A" <${id}>`,
  text: `if (a < ${id} && b > 0) return '<a href="/?x=1&y=2">Tom & Jerry</a>'; // as it was. `.repeat(
    4,
  ),
});

const product = (id: number): Product => ({
  id: `product-${id}`,
  kind: ['card', 'card new', 'card sale'][id % 3]!,
  name: `${NAMES[id % NAMES.length]} no. ${id}`,
  summary: `Made to order, and sent in ${2 + (id % 9)} days`,
  url: `/products/${id}`,
  image: `https://images.example.com/products/${id}.jpg`,
  width: 200 + (id % 7) * 20,
  height: 150 + (id % 5) * 30,
  price: 500 + ((id * 37) % 9000),
  added: new Date(Date.UTC(2024, 0, id)).toISOString().slice(0, 10),
  field: `quantity-${id}`,
  stock: 1 + (id % 40),
});

export const data = {
  table: rows(1000),
  page: { title: 'Plans & prices', user: 'member7', profile: '/members/7', unread: 3 },
  tree: post(0, 1),
  escaping: Array.from({ length: 500 }, (_, id) => snippet(id)),
  cards: Array.from({ length: 700 }, (_, id) => product(id)),
} satisfies { [Name in keyof Workloads]: Parameters<Workloads[Name]>[0] };
