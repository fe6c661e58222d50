#!/usr/bin/env node
import { EXIT } from './errors.js';
import { run } from './run.js';
import { Terminal } from './terminal.js';

// Never `process.exit()`: it would cut off output that a pipe has not taken yet.
try {
  const code = await run(process.argv.slice(2), new Terminal(process.stdout, process.stderr));
  process.exitCode ??= code;
} catch (error) {
  // Node would exit with 1, which means findings.
  console.error(error);
  process.exitCode = EXIT.trouble;
}
