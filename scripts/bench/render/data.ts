// The data of the four workloads. It reaches the contenders at run time, so none can fold it.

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

/** What each contender exports: from data to a string of HTML. */
export interface Workloads {
  table(rows: Row[]): string;
  page(visit: Visit): string;
  tree(post: Post): string;
  escaping(snippets: Snippet[]): string;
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

export const data = {
  table: rows(1000),
  page: { title: 'Plans & prices', user: 'member7', profile: '/members/7', unread: 3 },
  tree: post(0, 1),
  escaping: Array.from({ length: 500 }, (_, id) => snippet(id)),
} satisfies { [Name in keyof Workloads]: Parameters<Workloads[Name]>[0] };
