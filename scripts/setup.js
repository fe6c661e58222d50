// Installs what a command needs, or says what is missing.
// Flags: --java, --chromium, --firefox, --webkit.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findChromium, findFirefox, findJava, findWebKit, onPath } from './tools.js';

const root = fileURLToPath(new URL('..', import.meta.url));

/** @param {string} message @returns {never} */
function stop(message) {
  console.error(`setup: ${message}`);
  process.exit(1);
}

/** @param {string} command @param {string[]} args */
function run(command, args) {
  const options = { cwd: root, shell: process.platform === 'win32' };
  return spawnSync(command, args, { ...options, stdio: ['ignore', 2, 2] }).status === 0;
}

/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(join(root, file), 'utf8'));

function packagesAreCurrent() {
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = readJson('package-lock.json').packages;
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    const wanted = locked[`node_modules/${name}`]?.version;
    return existsSync(join(root, manifest)) && readJson(manifest).version === wanted;
  });
}

/**
 * @param {() => unknown} find
 * @param {string[]} debianPackages
 * @param {string} advice
 * @param {string[]} extras Debian packages that help, and that a release may lack.
 */
function need(find, debianPackages, advice, extras = []) {
  if (find()) return;
  if (onPath('apt-get') && process.getuid?.() === 0) {
    console.error(`setup: installing ${[...debianPackages, ...extras].join(', ')}`);
    run('apt-get', ['update', '-qq']);
    for (const names of [debianPackages, ...extras.map((name) => [name])]) {
      run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...names]);
    }
  }
  if (!find()) stop(`${advice} On Debian: sudo apt-get install ${debianPackages.join(' ')}`);
}

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  stop(`Node 20.19 or later is needed; this is ${process.versions.node}.`);
}
if (!packagesAreCurrent()) {
  console.error('setup: installing packages');
  // No dependency needs its install script: the Nu checker's only downloads Java.
  if (!run('npm', ['ci', '--include=dev', '--ignore-scripts'])) stop('`npm ci` failed; see above.');
}
if (process.argv.includes('--java')) {
  need(findJava, ['default-jre-headless'], 'The Nu checker needs Java 17 or later on the PATH.');
}
if (process.argv.includes('--chromium')) {
  need(
    findChromium,
    ['chromium'],
    'The browser tests need Chromium on the PATH or in CHROMIUM_PATH.',
    ['chromium-headless-shell'],
  );
}
if (process.argv.includes('--firefox')) {
  need(findFirefox, ['firefox-esr'], 'These tests need Firefox on the PATH or in FIREFOX_PATH.');
}
if (process.argv.includes('--webkit')) {
  need(
    findWebKit,
    ['webkit2gtk-driver', 'xvfb', 'xauth'],
    'These tests need Linux, with WebKitWebDriver, Xvfb and xauth on the PATH, and the MiniBrowser ' +
      'of WebKitGTK in its usual place or in MINIBROWSER_PATH. To test the other engines alone, run ' +
      '`npx vitest run --config tests/browsers/vitest.config.ts --project chromium --project firefox`.',
  );
}
