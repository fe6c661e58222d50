// The feed: older entries come a page at a time, and new ones as server-sent events.
import { js, p, script } from 'tagwright';
import { Feed, FeedArticle } from 'tagwright/aria';
import { eventStream } from 'tagwright/server';
import { follow, log, type Entry } from './store.js';

const PAGE_SIZE = 5;

const toArticle = ({ id, pull, text }: Entry) => ({
  key: id,
  heading: `#${pull.number} ${pull.title}`,
  content: p(text),
});

/** An id from a request. Anything else means the newest. */
const toId = (value: unknown) =>
  /^\d+$/.test(String(value)) ? Math.min(Number(value), log.length) : log.length;

/** Pages go by id, not by number, so that a new entry does not shift them. */
export function Activity(from?: unknown) {
  const first = toId(from);
  const rest = Math.max(first - PAGE_SIZE, 0);
  return Feed({
    id: 'activity',
    label: 'Activity',
    articles: log.slice(rest, first).reverse().map(toArticle),
    start: log.length - first + 1,
    total: log.length,
    next: rest > 0 ? `/activity?from=${rest}` : undefined,
  });
}

/** Asks for what came after this page was rendered, so that nothing falls in between. */
export const LiveScript = (nonce: string) =>
  script(
    { nonce },
    js`
      new EventSource(${`/live?after=${log.length}`}).onmessage = ({ data }) =>
        document.getElementById('activity--articles').insertAdjacentHTML('afterbegin', data);
    `,
  );

async function* articles(after: number, signal: AbortSignal) {
  for await (const entry of follow(after, signal)) {
    yield { id: entry.id, data: FeedArticle({ feed: 'activity', ...toArticle(entry) }) };
  }
}

/** `signal` must abort when the client leaves: it ends the wait for the next entry. */
export const liveActivity = (after: unknown, signal: AbortSignal): Response =>
  eventStream(articles(toId(after), signal));
