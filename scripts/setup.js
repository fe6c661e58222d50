// Installs what a command needs, or says what is missing. Flags: --java, --chromium.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findChromium, findJava, onPath } from './tools.js';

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
 * @param {() => string | undefined} find
 * @param {string[]} debianPackages Only the first must exist.
 * @param {string} advice
 */
function need(find, debianPackages, advice) {
  if (find()) return;
  if (onPath('apt-get') && process.getuid?.() === 0) {
    console.error(`setup: installing ${debianPackages.join(' and ')}`);
    run('apt-get', ['update', '-qq']);
    for (const name of debianPackages) {
      run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', name]);
    }
  }
  if (!find()) stop(`${advice} On Debian: sudo apt-get install ${debianPackages[0]}`);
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
    ['chromium', 'chromium-headless-shell'],
    'The browser tests need Chromium on the PATH or in CHROMIUM_PATH.',
  );
}
