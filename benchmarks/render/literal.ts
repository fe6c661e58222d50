// The baseline: template literals written by hand, which escape each string from the data.
// Lists are loops: `map` and `join` would copy each item's text once more.
import type { Post, Product, Row, Snippet, Visit } from './data.js';

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};
const SPECIAL = /[&<>"]/g;

// Several times as fast as `replace` with a callback.
function escape(text: string): string {
  if (!SPECIAL.test(text)) return text;
  let escaped = '';
  let start = 0;
  do {
    const index = SPECIAL.lastIndex - 1;
    escaped += text.slice(start, index) + REFERENCES[text[index]!]!;
    start = index + 1;
  } while (SPECIAL.test(text));
  return escaped + text.slice(start);
}

export function table(rows: Row[]) {
  let lines = '';
  for (const row of rows) {
    lines += `<tr class="${escape(row.status)}"><td>${row.id}</td><td><a href="${escape(row.url)}">${escape(row.name)}</a></td><td>${escape(row.email)}</td><td><span class="badge">${escape(row.status)}</span></td><td class="number">${row.score}</td></tr>`;
  }
  return `<table class="accounts"><thead><tr><th>Id</th><th>Name</th><th>Email</th><th>Status</th><th>Score</th></tr></thead><tbody>${lines}</tbody></table>`;
}

export const page = (visit: Visit) =>
  `<!doctype html><html lang="en"><head><meta name="viewport" content="width=device-width, initial-scale=1"><title>${escape(visit.title)}</title><link rel="stylesheet" href="/assets/site.css"></head><body><header class="masthead"><a class="brand" href="/">Ledger</a><nav aria-label="Main"><ul><li><a href="/features">Features</a></li><li><a href="/prices">Prices</a></li><li><a href="/guides">Guides</a></li><li><a href="/support">Support</a></li></ul></nav><a class="account" href="${escape(visit.profile)}">${escape(visit.user)}</a><span class="badge">${visit.unread}</span></header><main id="content"><h1>${escape(visit.title)}</h1><p class="lead">Keep the books of a small firm in one place, and close each month in an afternoon.</p><div class="grid"><article class="card"><h3>Invoices</h3><p>Send an invoice in a minute, and see when it has been opened and paid.</p><a class="more" href="/features/invoices">Read more</a></article><article class="card"><h3>Banking</h3><p>Statements arrive each night and are matched to what you have billed.</p><a class="more" href="/features/banking">Read more</a></article><article class="card"><h3>Reports</h3><p>Profit, cash and tax are always up to date, for any period that you pick.</p><a class="more" href="/features/reports">Read more</a></article></div><h2>Plans</h2><div class="plans"><section class="plan"><h3>Solo</h3><p class="price"><strong>$9</strong> a month</p><ul><li>One user</li><li>Twenty invoices a month</li><li>Help by email</li></ul><button type="button" class="button primary">Choose Solo</button></section><section class="plan"><h3>Team</h3><p class="price"><strong>$29</strong> a month</p><ul><li>Ten users</li><li>Any number of invoices</li><li>Help by phone</li></ul><button type="button" class="button primary">Choose Team</button></section></div><h2>Questions</h2><details><summary>Can I leave at any time?</summary><p>Yes. You can take all of your records with you, in open formats.</p></details><details><summary>Where is my data kept?</summary><p>In the region that you choose when you open the account.</p></details><form action="/subscribe" method="post"><label>Email address<input type="email" name="email"></label><button type="submit" class="button">Subscribe</button></form></main><footer class="footer"><ul><li><a href="/about">About</a></li><li><a href="/privacy">Privacy</a></li><li><a href="/terms">Terms</a></li></ul><p><small>Prices do not include tax.</small></p></footer></body></html>`;

const Author = (name: string) => `<span class="author">${escape(name)}</span>`;
const Body = (post: Post) =>
  `<div class="body">${Author(post.author)}<p>${escape(post.text)}</p></div>`;

function Replies(posts: Post[]) {
  let items = '';
  for (const post of posts) items += `<li>${tree(post)}</li>`;
  return `<ul class="replies">${items}</ul>`;
}

export const tree = (post: Post): string =>
  `<div class="post">${Body(post)}${post.replies.length > 0 ? Replies(post.replies) : ''}</div>`;

export function escaping(snippets: Snippet[]) {
  let quotes = '';
  for (const { title, text } of snippets) {
    quotes += `<p title="${escape(title)}">${escape(text)}</p>`;
  }
  return `<div>${quotes}</div>`;
}

export function cards(products: Product[]) {
  let items = '';
  for (const item of products) {
    items += `<li id="${escape(item.id)}" class="${escape(item.kind)}" data-price="${item.price}"><a href="${escape(item.url)}" title="${escape(item.summary)}"><img src="${escape(item.image)}" alt="${escape(item.name)}" width="${item.width}" height="${item.height}" loading="lazy"></a><time datetime="${escape(item.added)}">New</time><input type="number" max="${item.stock}" aria-label="${escape(item.name)}" name="${escape(item.field)}"></li>`;
  }
  return `<ul class="cards">${items}</ul>`;
}
