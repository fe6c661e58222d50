// Loaded into each process that is measured. Notes its largest resident size, in KiB.
import { appendFileSync } from 'node:fs';

process.on('exit', () => {
  appendFileSync(String(process.env.PEAKS_FILE), `${process.resourceUsage().maxRSS}\n`);
});
