// `npm run specs:update`. docs/contributing/specs.md describes it.
import { run } from './run.js';

// With a listener, a signal cannot end the process between a write and its undoing.
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => process.exit(130));

process.exitCode = await run(process.argv.slice(2), console);
