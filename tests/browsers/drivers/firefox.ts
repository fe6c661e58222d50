// Headless Firefox, through WebDriver BiDi.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import WebSocket from 'ws';
import { findFirefox } from '../../../scripts/tools.js';
import { keyActions, pointerActions, wheelActions } from './actions.js';
import type { Driver } from './driver.js';
import { withPrograms } from './programs.js';

const PREFERENCES = {
  // Pages come from 127.0.0.1, so whatever is left on below has no name to call.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.update.disabledForTesting': true,
  'app.normandy.enabled': false,
  'extensions.update.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'browser.region.update.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
  'dom.push.connection.enabled': false,
  // Spare processes only slow the start.
  'dom.ipc.processPrelaunch.enabled': false,
  'browser.newtabpage.enabled': false,
  'ui.prefersReducedMotion': 1,
};

/** Opens a connection, and returns a function that sends a command and gives its result. */
async function connect(address: string) {
  const socket = new WebSocket(address);
  await once(socket, 'open');
  type Reply = { id?: number; result?: unknown; error?: string; message?: string };
  const waiting = new Map<number | undefined, (reply: Reply) => void>();
  socket.on('message', (data) => {
    const reply: Reply = JSON.parse(String(data));
    waiting.get(reply.id)?.(reply);
  });
  socket.on('close', () => waiting.forEach((settle) => settle({ error: 'Firefox has ended' })));

  let lastId = 0;
  return async <Result>(method: string, params: object) => {
    const id = ++lastId;
    const { result, error, message } = await new Promise<Reply>((resolve, reject) => {
      waiting.set(id, resolve);
      socket.send(JSON.stringify({ id, method, params }), (error) => error && reject(error));
    });
    waiting.delete(id);
    if (error) throw new Error(`${method}: ${error}: ${message}`);
    return result as Result;
  };
}

export const launchFirefox = () =>
  withPrograms<Driver>(async ({ home, start, stop }) => {
    const firefox = findFirefox();
    if (!firefox) throw new Error('Firefox was not found; `npm run test:browsers` sets it up.');
    const lines = Object.entries(PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
    );
    writeFileSync(join(home, 'user.js'), lines.join(''));
    const flags = ['--headless', '--no-remote', '--profile', home, '--remote-debugging-port=0'];
    const printed = start(firefox, [...flags, 'about:blank'], { MOZ_CRASHREPORTER_DISABLE: '1' });
    const send = await connect(`${await printed(/listening on (ws:\S+)\s/)}/session`);

    type Session = { capabilities: { browserVersion: string } };
    const { capabilities } = await send<Session>('session.new', { capabilities: {} });
    // In the tab that Firefox starts with, the address bar keeps the focus.
    const { context } = await send<{ context: string }>('browsingContext.create', { type: 'tab' });
    const perform = (actions: object[]) => send<void>('input.performActions', { context, actions });

    return {
      version: capabilities.browserVersion,
      // Its own waiting goes wrong after a page has come back from the back-forward cache.
      goto: (url) => send('browsingContext.navigate', { context, url, wait: 'none' }),
      async evaluate(expression) {
        type Outcome = { result: { value: string }; exceptionDetails?: { text: string } };
        const { result, exceptionDetails } = await send<Outcome>('script.evaluate', {
          expression,
          target: { context },
          awaitPromise: true,
        });
        if (exceptionDetails) throw new Error(exceptionDetails.text);
        return result.value;
      },
      keys: (steps) => perform(keyActions(steps)),
      pointer: (steps) => perform(pointerActions(steps)),
      wheel: (at, deltaY) => perform(wheelActions(at, deltaY)),
      resize: (width, height) =>
        send('browsingContext.setViewport', { context, viewport: { width, height } }),
      async screenshot() {
        const shot = await send<{ data: string }>('browsingContext.captureScreenshot', { context });
        return Buffer.from(shot.data, 'base64');
      },
      close: stop,
    };
  });
