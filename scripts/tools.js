// Finds the programs that the tests drive. Plain JavaScript: it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** @param {string[]} names @returns {string | undefined} */
export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.flatMap((dir) => [join(dir, name), join(dir, `${name}.exe`)]))
    .find((file) => existsSync(file));
}

/** @returns {string | undefined} */
export function findJava() {
  const home = process.env.JAVA_HOME && join(process.env.JAVA_HOME, 'bin', 'java');
  return [onPath('java'), home].find((file) => file && javaVersion(file) >= 17);
}

/**
 * It has to be asked: macOS has a `java` that only offers to install one.
 * @param {string} file @returns {number} 0 if it does not run.
 */
function javaVersion(file) {
  const { status, stderr } = spawnSync(file, ['-version'], { encoding: 'utf8' });
  return status === 0 ? Number(/version "(\d+)/.exec(stderr)?.[1] ?? 0) : 0;
}

/** @returns {string | undefined} */
export function findChromium() {
  return [
    process.env.CHROMIUM_PATH,
    // The shell runs the tests in half the time.
    onPath('chromium-headless-shell'),
    onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  ].find((file) => file && existsSync(file));
}

/** @returns {string | undefined} */
export function findFirefox() {
  return [
    process.env.FIREFOX_PATH,
    onPath('firefox-esr', 'firefox'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
  ].find((file) => file && existsSync(file));
}

/** @returns {{ driver: string, browser: string } | undefined} WebKitGTK, if it can be shown. */
export function findWebKit() {
  const driver = onPath('WebKitWebDriver');
  if (!driver || !onPath('Xvfb') || !onPath('xauth')) return undefined;
  // Debian has a folder for each architecture.
  const architectures = readdirSync('/usr/lib').filter((name) => name.includes('-linux-'));
  const folders = ['/usr/libexec', '/usr/lib', ...architectures.map((name) => `/usr/lib/${name}`)];
  const browser = [
    process.env.MINIBROWSER_PATH,
    ...folders.map((folder) => join(folder, 'webkit2gtk-4.1/MiniBrowser')),
  ].find((file) => file && existsSync(file));
  return browser ? { driver, browser } : undefined;
}
