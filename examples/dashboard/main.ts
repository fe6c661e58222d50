// Renders the dashboard into out/dashboard, or into the folder given as the argument.
import { cpSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { render } from 'tagwright';
import { readPullRequests } from './data.js';
import { Dashboard } from './page.js';

const folder = process.argv[2] ?? 'out/dashboard';
const file = resolve(folder, 'index.html');

cpSync(new URL('assets', import.meta.url), folder, { recursive: true });
writeFileSync(file, render(Dashboard(readPullRequests()), { pretty: true }));
console.log(`Wrote ${file}`);
