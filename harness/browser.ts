import { chromium, type Browser } from 'playwright-core';
import { findChromium } from '../scripts/tools.js';

export function launchBrowser(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Chromium was not found; `npm test` sets it up.');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
