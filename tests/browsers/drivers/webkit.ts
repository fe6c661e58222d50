// WebKitGTK's MiniBrowser on a virtual display, through WebDriver. It has no telemetry or updates.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { vi } from 'vitest';
import { findWebKit } from '../../../scripts/tools.js';
import { keyActions, pointerActions, wheelActions } from './actions.js';
import type { Driver } from './driver.js';
import { withPrograms, type Programs } from './programs.js';

const SCREEN = 2400;

/** Starts a display that only its own clients may use, and gives their environment. */
async function startDisplay({ home, start }: Programs) {
  const XAUTHORITY = join(home, 'Xauthority');
  const cookie = randomBytes(16).toString('hex');
  const allow = (display: string) =>
    execFileSync('xauth', ['-f', XAUTHORITY, 'add', display, '.', cookie], { stdio: 'pipe' });
  // The server takes every cookie in the file; a client looks for that of its display's number.
  allow(':0');
  const flags = ['-displayfd', '1', '-nolisten', 'tcp', '-auth', XAUTHORITY];
  const printed = start('Xvfb', [...flags, '-screen', '0', `${SCREEN}x${SCREEN}x24`]);
  const DISPLAY = `:${await printed(/^(\d+)\n/m)}`;
  allow(DISPLAY);
  return { DISPLAY, XAUTHORITY, GDK_BACKEND: 'x11' };
}

function configureGtk({ home }: Programs) {
  const folder = join(home, 'gtk-3.0');
  mkdirSync(folder);
  // This is where WebKitGTK reads `prefers-reduced-motion`.
  writeFileSync(join(folder, 'settings.ini'), '[Settings]\ngtk-enable-animations=0\n');
  // With its usual toolbar, the window cannot be as narrow as a phone.
  writeFileSync(join(folder, 'gtk.css'), 'button, entry { min-width: 0; padding: 0; margin: 0 }');
}

/** WebKitWebDriver cannot choose a port and say which. */
async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export const launchWebKit = () =>
  withPrograms<Driver>(async (programs) => {
    const found = findWebKit();
    if (!found) throw new Error('WebKitGTK was not found; `npm run test:browsers` sets it up.');
    configureGtk(programs);
    const display = await startDisplay(programs);
    const port = await freePort();
    void programs.start(found.driver, ['--host=127.0.0.1', `--port=${port}`], {
      ...display,
      // There is no desktop to talk to.
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      GSETTINGS_BACKEND: 'memory',
      NO_AT_BRIDGE: '1',
    });

    async function request<Result>(method: string, path: string, body?: object) {
      const url = `http://127.0.0.1:${port}${path}`;
      const response = await fetch(url, { method, body: body && JSON.stringify(body) });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`${method} ${path}: ${value.error}: ${value.message}`);
      return value as Result;
    }
    await vi.waitFor(() => request('GET', '/status'), { timeout: 60_000 });

    type Session = { sessionId: string; capabilities: { browserVersion: string } };
    const options = { binary: found.browser, args: ['--automation'] };
    const { sessionId, capabilities } = await request<Session>('POST', '/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
    });
    const session = `/session/${sessionId}`;
    const post = <Result = void>(path: string, body: object) =>
      request<Result>('POST', `${session}/${path}`, body);
    const evaluate = <Result>(expression: string) =>
      post<Result>('execute/sync', { script: `return ${expression}`, args: [] });
    // With no window manager, the window under the display's own pointer has the focus. That
    // pointer rests in the middle, so a corner of the toolbar goes there.
    await post('window/rect', { x: SCREEN / 2 - 1, y: SCREEN / 2 - 1 });
    // Only the window can be sized, and it has a toolbar.
    const toolbar = await evaluate<number>('outerHeight - innerHeight');

    return {
      version: capabilities.browserVersion,
      goto: (url) => post('url', { url }),
      evaluate,
      keys: (steps) => post('actions', { actions: keyActions(steps) }),
      pointer: (steps) => post('actions', { actions: pointerActions(steps) }),
      wheel: (at, deltaY) => post('actions', { actions: wheelActions(at, deltaY) }),
      resize: (width, height) => post('window/rect', { width, height: height + toolbar }),
      screenshot: async () =>
        Buffer.from(await request<string>('GET', `${session}/screenshot`), 'base64'),
      close: () => request<void>('DELETE', session).finally(programs.stop),
    };
  });
