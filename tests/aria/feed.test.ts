import { button, input, p, render, textarea } from 'tagwright';
import { Feed, FeedArticle, Tabs } from 'tagwright/aria';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { documentOf, gate, PATIENT, useBrowser } from './support.js';

const open = useBrowser();

const range = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index);
const story = (key: number) => ({ key, heading: `Story ${key}`, content: p(`Text ${key}`) });
const news = (from: number, to: number, props = {}) =>
  Feed({ id: 'news', label: 'News', articles: range(from, to).map(story), start: from, ...props });
const article = (key: number) => `article "Story ${key}" (Text ${key})`;

/** Each article as `key:position/size`. */
const positions = (page: Page) =>
  page.$$eval('#news--articles > *', (articles) =>
    articles.map((each) => `${each.dataset.key}:${each.ariaPosInSet}/${each.ariaSetSize}`),
  );
const numbered = (to: number, size: number) => range(1, to).map((n) => `${n}:${n}/${size}`);

describe('keyboard', () => {
  test('Page Down, Page Up, Control+Home and Control+End', async () => {
    const { page, keys, tree, audit } = await open([
      button({ hidden: true }, 'Hidden'),
      news(1, 3, { total: 3 }),
      input({ disabled: true, 'aria-label': 'Disabled' }),
    ]);
    await keys(
      ['Tab', article(1)],
      ['PageUp', article(1)],
      ['PageDown', article(2)],
      ['PageDown', article(3)],
      ['PageDown', article(3)],
      ['PageUp', article(2)],
      ['Control+End', 'button "After"'],
      ['Shift+Tab', article(3)],
      ['Control+Home', 'button "Before"'],
    );
    expect(await tree('feed')).toEqual(['feed "News"']);
    expect(await positions(page)).toEqual(numbered(3, 3));
    await audit();
  });

  test('keys work from inside an article, but are left to text fields and inner feeds', async () => {
    const inner = Feed({ id: 'inner', label: 'Replies', articles: [story(8), story(9)] });
    const content = [button('Like'), textarea({ 'aria-label': 'Reply' }), inner];
    const { page, keys } = await open(
      news(1, 2, { articles: [{ ...story(1), content }, story(2)] }),
    );
    await page.focus('textarea');
    await keys(
      ['PageDown', 'textbox "Reply"'],
      ['Control+End', 'textbox "Reply"'],
      ['Tab', article(8)],
      ['PageDown', article(9)],
      ['Control+Home', 'textbox "Reply"'],
      ['Shift+Tab', 'button "Like"'],
      ['PageDown', article(2)],
    );
  });
});

test.each(['off', 'none'] as const)('with script %s, next is a plain link', async (script) => {
  const routes = { '/2': documentOf(news(3, 4), { script }) };
  const { page, keys, tree, audit } = await open(news(1, 2, { next: '/2' }), { script, routes });
  expect(await tree('button')).toEqual(['button "Before"', 'button "After"']);
  await keys(['Tab', article(1)], ['Tab', article(2)], ['Tab', 'link "Load more"']);
  await audit();
  await page.keyboard.press('Enter');
  await page.waitForURL('**/2');
  expect(await positions(page)).toEqual(['3:3/-1', '4:4/-1']);
});

describe('loading', () => {
  test('waits for scroll, is busy meanwhile, merges by key and keeps focus', async () => {
    const { release, released } = gate();
    let requests = 0;
    const second = async () => {
      requests++;
      await released;
      const other = Feed({ id: 'other', label: 'Other', articles: [story(99)] });
      return documentOf([other, news(19, 22, { total: 22 })]);
    };
    const { page, keys, tree, focused, audit, record } = await open(news(1, 20, { next: '/2' }), {
      routes: { '/2': second },
    });
    const loads = await record('tagwright:feedload');
    await keys(['Tab', article(1)]);
    expect(await tree('feed')).toEqual(['feed "News"']);
    expect(requests).toBe(0);

    await page.evaluate(() => scrollTo(0, 1e6));
    await expect.poll(() => tree('feed'), PATIENT).toEqual(['feed "News" busy']);
    await page.focus('#news--article-20');
    await audit();
    release();
    await expect.poll(() => positions(page), PATIENT).toEqual(numbered(22, 22));
    expect(await tree('feed', 'link')).toEqual(['feed "News"']);
    expect(await focused()).toBe(article(20));
    expect(await loads()).toEqual([{ keys: ['21', '22'] }]);
    expect(requests).toBe(1);
    await keys(['PageDown', article(21)]);
    await audit();
  });

  test('starts when focus nears the end, with no scroll', async () => {
    const routes = { '/2': render(news(21, 22)) };
    const { page } = await open(news(1, 20, { next: '/2' }), { routes });
    await page.locator('#news--article-19').evaluate((each) => each.focus({ preventScroll: true }));
    await expect.poll(() => positions(page), PATIENT).toEqual(numbered(22, -1));
  });

  test('fills the view from fragments, follows relative links, and stops at a loop', async () => {
    const tabs = Tabs({
      id: 't',
      label: 'T',
      tabs: [1, 2].map((key) => ({ key, label: key, panel: 'x' })),
    });
    const routes = {
      '/pages/2': render(news(2, 2, { next: '3' })),
      '/pages/3': render(news(3, 3, { next: '2', articles: [{ ...story(3), content: tabs }] })),
    };
    const { page, tree } = await open(news(1, 1, { next: '/pages/2' }), {
      routes,
      script: 'end',
      styles: false,
    });
    await expect.poll(() => positions(page), PATIENT).toEqual(numbered(3, -1));
    expect(await tree('link', 'tabpanel')).toEqual(['tabpanel "1"']);
  });

  test('takes a fragment of bare articles, and ends at an empty answer', async () => {
    const bare = render(FeedArticle({ feed: 'news', ...story(2) }));
    const routes = { '/2': `${bare}<a rel="next" href="/3">More</a>`, '/3': 204 };
    const { page, tree } = await open(news(1, 1, { next: '/2', total: 2 }), { routes });
    await expect.poll(() => page.locator('#news a').count(), PATIENT).toBe(0);
    expect(await positions(page)).toEqual(numbered(2, 2));
    expect(await tree('button')).toEqual(['button "Before"', 'button "After"']);
  });

  test.each([
    ['an error status', 500],
    ['a page with no feed', documentOf(p('Sign in'))],
  ])('%s shows a retry and loses nothing', async (_, failure) => {
    const { release, released } = gate();
    const replies = [failure, render(news(3, 4))];
    const routes = { '/2': () => released.then(() => replies.shift()!) };
    const wording = { more: 'Mehr', failed: 'Fehler', retry: 'Nochmal' };
    const view = await open(news(1, 2, { next: '/2', wording }), { routes });
    const { page, keys, tree, focused, audit, record } = view;
    const errors = await record('tagwright:feederror');
    await keys(['Tab', article(1)], ['Tab', article(2)], ['Tab', 'link "Mehr"']);
    release();
    await expect.poll(focused, PATIENT).toBe('button "Nochmal"');
    expect(await page.getByRole('status').textContent()).toBe('Fehler');
    await keys(['Shift+Tab', article(2)], ['Tab', 'button "Nochmal"']);
    await audit();
    expect(await tree('feed')).toEqual(['feed "News"']);
    expect(await positions(page)).toEqual(numbered(2, -1));
    expect(await errors()).toHaveLength(1);

    await keys(['Enter', article(3)]);
    expect(await positions(page)).toEqual(numbered(4, -1));
    expect(await tree('button')).toEqual(['button "Before"', 'button "After"']);
  });
});

test('articles that other code inserts are numbered, counted, and replaced by key', async () => {
  const { page, keys, tree, focused, audit } = await open(news(1, 0, { total: 5 }));
  const push = (key: number, heading = `Story ${key}`) =>
    page
      .locator('#news--articles')
      .evaluate(
        (list, html) => list.insertAdjacentHTML('afterbegin', html),
        render(FeedArticle({ feed: 'news', ...story(key), heading })),
      );
  expect(await tree('feed', 'group')).toEqual(['group "News"']);
  await audit();

  await push(1);
  await keys(['Tab', article(1)]);
  await push(2);
  expect(await positions(page)).toEqual(['2:1/7', '1:2/7']);
  await push(1, 'Corrected');
  expect(await positions(page)).toEqual(['2:1/7', '1:2/7']);
  expect(await focused()).toBe('article "Corrected" (Text 1)');
  expect(await tree('feed', 'group')).toEqual(['feed "News"']);
  await audit();
});
