// Chromium, through Playwright, which turns its updates and background requests off.
import { launchBrowser } from '../../../harness/browser.js';
import type { Driver } from './driver.js';

export async function launchChromium(): Promise<Driver> {
  const browser = await launchBrowser();
  const page = await browser.newPage({ reducedMotion: 'reduce', locale: 'en-US' });
  page.setDefaultTimeout(0);
  const { keyboard, mouse } = page;
  let presses = 0;

  return {
    version: browser.version(),
    goto: async (url) => void (await page.goto(url)),
    evaluate: (expression) => page.evaluate<string>(expression),
    async keys(steps) {
      for (const { type, key } of steps) await keyboard[type === 'keyDown' ? 'down' : 'up'](key);
    },
    async pointer(steps) {
      // Presses in one place count up to a double click, as they do in WebDriver.
      for (const step of steps) {
        if (step.type === 'pointerMove') {
          presses = 0;
          await mouse.move(step.x, step.y);
        } else if (step.type === 'pointerDown') {
          await mouse.down({ clickCount: ++presses });
        } else {
          await mouse.up({ clickCount: presses || 1 });
        }
      }
    },
    async wheel({ x, y }, deltaY) {
      await mouse.move(x, y);
      await mouse.wheel(0, deltaY);
    },
    resize: (width, height) => page.setViewportSize({ width, height }),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
