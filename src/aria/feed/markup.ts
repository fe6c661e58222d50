import { a, article, button, component, div, p } from '../../index.js';
import type { AllowedIn, Content, Flow, Html, Phrasing } from '../../index.js';
import { fail } from '../../tree/errors.js';
import {
  headingAt,
  type HeadingLevel,
  type HeadingTag,
  type InHeading,
} from '../shared/heading.js';
import { checkKeys, idsFrom, type Key } from '../shared/ids.js';
import type { Gap, List, Props } from '../shared/lists.js';
import { checkLabel, nameAttributes, type Named } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';

type InArticle = AllowedIn<'article'>;
type ArticleHolds = HeadingTag | 'article' | '[tabindex]';
type ArticlePart = 'article' | 'heading' | 'content';

export interface Article<Holds extends InArticle = never, Titled extends InHeading = never> {
  readonly key: Key;
  /** Names the article. It may hold a link. */
  readonly heading: NonNullable<Content<Phrasing, Titled>>;
  readonly content: Content<Flow, Holds>;
  readonly attributes?: Parts<ArticlePart> | undefined;
}

export type FeedProps<
  Holds extends InArticle = never,
  Titled extends InHeading = never,
  Skip extends Gap = never,
> = Named & {
  readonly id: string;
  readonly articles: List<Article<Holds, Titled>, Skip>;
  /** The position of the first article in the whole feed, from 1. */
  readonly start?: number | undefined;
  /** How many articles the whole feed has, if that is known. */
  readonly total?: number | undefined;
  /** 2 by default. */
  readonly headingLevel?: HeadingLevel | undefined;
  /** The address of a document or a fragment that holds this feed's next page. */
  readonly next?: string | null | undefined;
  readonly wording?:
    { readonly [Name in 'more' | 'loading' | 'failed' | 'retry']?: string | undefined } | undefined;
  readonly attributes?:
    Parts<'root' | 'list' | ArticlePart | 'footer' | 'status' | 'more' | 'retry'> | undefined;
};

function articleAt<Holds extends InArticle, Titled extends InHeading>(
  feed: Pick<FeedProps, 'id' | 'headingLevel' | 'attributes'>,
  { key, heading, content, attributes }: Article<Holds, Titled>,
  position?: number,
  size?: number,
) {
  const idOf = idsFrom('Feed', feed.id);
  const owner = `Feed "${feed.id}"`;
  const partOf = (name: ArticlePart, more = '') =>
    part(`tgw-feed-${name}${more}`, feed.attributes?.[name], attributes?.[name]);
  return article(
    {
      ...partOf('article'),
      id: idOf('article', key),
      // The Nu checker takes a position only beside an explicit role.
      role: 'article',
      tabindex: 0,
      'aria-labelledby': idOf('heading', key),
      'aria-describedby': idOf('content', key),
      'aria-posinset': position,
      'aria-setsize': size,
      'data-key': key,
    },
    headingAt<Titled>(
      owner,
      feed.headingLevel ?? 2,
      { ...partOf('heading'), id: idOf('heading', key) },
      checkLabel(owner, heading, `heading for the key ${JSON.stringify(key)}`),
    ),
    div({ ...partOf('content', ' tgw-content'), id: idOf('content', key) }, content),
  );
}

/**
 * Articles that load as the reader nears the end. Without JavaScript, `next` is a plain link.
 *
 * @example
 * Feed({
 *   id: 'news',
 *   label: 'News',
 *   articles: [{ key: 1, heading: 'Version 2 is out', content: p('It is faster.') }],
 *   next: '/news?page=2',
 * });
 */
export const Feed = /* @__PURE__ */ component(
  'Feed',
  <
    Holds extends InArticle = never,
    Titled extends InHeading = never,
    Called extends boolean = true,
  >(
    props: Props<Called, FeedProps<Holds, Titled, Gap>, FeedProps<Holds, Titled>>,
  ): Html<'div', Holds | Titled | ArticleHolds | 'a' | 'a[href]' | 'button'> => {
    const { id, next, wording, attributes } = props;
    const idOf = idsFrom('Feed', id);
    const owner = `Feed "${id}"`;
    const articles = checkKeys(owner, 'articles', props.articles);
    const start = props.start ?? 1;
    const total = props.total ?? -1;
    if (!Number.isInteger(start) || start < 1) fail(`${owner} needs a whole start of 1 or more`);
    if (!Number.isInteger(total) || total < -1) fail(`${owner} needs a whole total, or -1`);
    // A count made just before an article was added must not put a position past the end.
    const size = total < 0 ? total : Math.max(total, start + articles.length - 1);
    const list = {
      ...part('tgw-feed-list', attributes?.list),
      id: idOf('articles'),
      ...nameAttributes(owner, props),
    };

    return div(
      {
        ...part('tgw-feed', attributes?.root),
        id,
        'data-tgw': 'feed',
        'data-start': start,
        'data-total': total,
      },
      articles.length > 0
        ? div(
            { ...list, role: 'feed', 'aria-busy': false },
            articles.map((item, index) => articleAt(props, item, start + index, size)),
          )
        : div({ ...list, role: 'group' }),
      next
        ? div(
            part('tgw-feed-footer', attributes?.footer),
            p({
              ...part('tgw-feed-status', attributes?.status),
              role: 'status',
              'data-loading': wording?.loading ?? 'Loading…',
              'data-failed': wording?.failed ?? 'More articles could not be loaded.',
            }),
            a(
              { ...part('tgw-button', attributes?.more), href: next, rel: 'next' },
              wording?.more ?? 'Load more',
            ),
            button(
              { ...part('tgw-button', attributes?.retry), type: 'button', hidden: true },
              wording?.retry ?? 'Retry',
            ),
          )
        : null,
    );
  },
);

export type FeedArticleProps<
  Holds extends InArticle = never,
  Titled extends InHeading = never,
> = Article<Holds, Titled> & {
  /** The id of the feed that it will join. */
  readonly feed: string;
  readonly headingLevel?: HeadingLevel | undefined;
};

/**
 * One article for a feed that is already on a page. Insert it into the element whose id is
 * `<feed>--articles`: the feed numbers it, or puts it in the place of one with the same key.
 *
 * @example
 * render(FeedArticle({ feed: 'news', key: 7, heading: 'Just in', content: p('Details soon.') }));
 */
export const FeedArticle = /* @__PURE__ */ component(
  'FeedArticle',
  <Holds extends InArticle = never, Titled extends InHeading = never>(
    props: FeedArticleProps<Holds, Titled>,
  ): Html<'article', Holds | Titled | ArticleHolds> => {
    checkKeys('FeedArticle', 'props', [props]);
    return articleAt<Holds, Titled>({ id: props.feed, headingLevel: props.headingLevel }, props);
  },
);
