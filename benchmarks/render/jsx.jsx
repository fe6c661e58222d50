// The workloads for every JSX library. The build takes `safe` off for all but @kitajs/html, and
// spells the attributes in React's way for React.

export const table = (rows) => (
  <table class="accounts">
    <thead>
      <tr>
        <th>Id</th>
        <th>Name</th>
        <th>Email</th>
        <th>Status</th>
        <th>Score</th>
      </tr>
    </thead>
    <tbody>
      {rows.map((row) => (
        <tr key={row.id} class={row.status}>
          <td>{row.id}</td>
          <td>
            <a href={row.url} safe>
              {row.name}
            </a>
          </td>
          <td safe>{row.email}</td>
          <td>
            <span class="badge" safe>
              {row.status}
            </span>
          </td>
          <td class="number">{row.score}</td>
        </tr>
      ))}
    </tbody>
  </table>
);

export const page = (visit) => (
  <html lang="en">
    <head>
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title safe>{visit.title}</title>
      <link rel="stylesheet" href="/assets/site.css" />
    </head>
    <body>
      <header class="masthead">
        <a class="brand" href="/">
          Ledger
        </a>
        <nav aria-label="Main">
          <ul>
            <li>
              <a href="/features">Features</a>
            </li>
            <li>
              <a href="/prices">Prices</a>
            </li>
            <li>
              <a href="/guides">Guides</a>
            </li>
            <li>
              <a href="/support">Support</a>
            </li>
          </ul>
        </nav>
        <a class="account" href={visit.profile} safe>
          {visit.user}
        </a>
        <span class="badge">{visit.unread}</span>
      </header>
      <main id="content">
        <h1 safe>{visit.title}</h1>
        <p class="lead">
          Keep the books of a small firm in one place, and close each month in an afternoon.
        </p>
        <div class="grid">
          <article class="card">
            <h3>Invoices</h3>
            <p>Send an invoice in a minute, and see when it has been opened and paid.</p>
            <a class="more" href="/features/invoices">
              Read more
            </a>
          </article>
          <article class="card">
            <h3>Banking</h3>
            <p>Statements arrive each night and are matched to what you have billed.</p>
            <a class="more" href="/features/banking">
              Read more
            </a>
          </article>
          <article class="card">
            <h3>Reports</h3>
            <p>Profit, cash and tax are always up to date, for any period that you pick.</p>
            <a class="more" href="/features/reports">
              Read more
            </a>
          </article>
        </div>
        <h2>Plans</h2>
        <div class="plans">
          <section class="plan">
            <h3>Solo</h3>
            <p class="price">
              <strong>$9</strong> a month
            </p>
            <ul>
              <li>One user</li>
              <li>Twenty invoices a month</li>
              <li>Help by email</li>
            </ul>
            <button type="button" class="button primary">
              Choose Solo
            </button>
          </section>
          <section class="plan">
            <h3>Team</h3>
            <p class="price">
              <strong>$29</strong> a month
            </p>
            <ul>
              <li>Ten users</li>
              <li>Any number of invoices</li>
              <li>Help by phone</li>
            </ul>
            <button type="button" class="button primary">
              Choose Team
            </button>
          </section>
        </div>
        <h2>Questions</h2>
        <details>
          <summary>Can I leave at any time?</summary>
          <p>Yes. You can take all of your records with you, in open formats.</p>
        </details>
        <details>
          <summary>Where is my data kept?</summary>
          <p>In the region that you choose when you open the account.</p>
        </details>
        <form action="/subscribe" method="post">
          <label>
            Email address
            <input type="email" name="email" />
          </label>
          <button type="submit" class="button">
            Subscribe
          </button>
        </form>
      </main>
      <footer class="footer">
        <ul>
          <li>
            <a href="/about">About</a>
          </li>
          <li>
            <a href="/privacy">Privacy</a>
          </li>
          <li>
            <a href="/terms">Terms</a>
          </li>
        </ul>
        <p>
          <small>Prices do not include tax.</small>
        </p>
      </footer>
    </body>
  </html>
);

const Author = ({ name }) => (
  <span class="author" safe>
    {name}
  </span>
);
const Body = ({ post }) => (
  <div class="body">
    <Author name={post.author} />
    <p safe>{post.text}</p>
  </div>
);
const Replies = ({ posts }) => (
  <ul class="replies">
    {posts.map((post) => (
      <li key={post.author}>
        <Thread post={post} />
      </li>
    ))}
  </ul>
);
const Thread = ({ post }) => (
  <div class="post">
    <Body post={post} />
    {post.replies.length > 0 && <Replies posts={post.replies} />}
  </div>
);

export const tree = (post) => <Thread post={post} />;

export const escaping = (snippets) => (
  <div>
    {snippets.map((snippet) => (
      <p key={snippet.title} title={snippet.title} safe>
        {snippet.text}
      </p>
    ))}
  </div>
);

export const cards = (products) => (
  <ul class="cards">
    {products.map((item) => (
      <li key={item.id} id={item.id} class={item.kind} data-price={item.price}>
        <a href={item.url} title={item.summary}>
          <img
            src={item.image}
            alt={item.name}
            width={item.width}
            height={item.height}
            loading="lazy"
          />
        </a>
        <time datetime={item.added}>New</time>
        <input type="number" max={item.stock} aria-label={item.name} name={item.field} />
      </li>
    ))}
  </ul>
);

const Part = async ({ heading, load }) => (
  <section>
    <h2 safe>{heading}</h2>
    {table(await load())}
  </section>
);

export const parts = (load) => (
  <html lang="en">
    <head>
      <title>Accounts</title>
    </head>
    <body>
      <main>
        <h1>Accounts</h1>
        <Part heading="New" load={load} />
        <Part heading="Due" load={load} />
        <Part heading="Closed" load={load} />
      </main>
    </body>
  </html>
);
