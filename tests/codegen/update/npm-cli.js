// Stands in for npm. FAKE_REGISTRY is a folder of tarballs with an index, and the command named
// in FAKE_FAILURE fails.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const { FAKE_REGISTRY: registry, FAKE_FAILURE: failure } = process.env;
const [command, ...args] = process.argv.slice(2);
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function fail(message) {
  console.error(`npm error ${message}`);
  process.exit(1);
}

function find(spec) {
  const versions = readJson(join(registry, 'index.json'));
  return versions[spec] ?? fail(`notarget No matching version found for ${spec}.`);
}

if (command === 'pack') {
  if (failure === 'pack') fail('code ENOTFOUND');
  const { files, ...entry } = find(args[0]);
  const destination = args[args.indexOf('--pack-destination') + 1];
  copyFileSync(join(registry, entry.filename), join(destination, entry.filename));
  console.log(JSON.stringify([entry]));
} else if (command === 'install') {
  for (const spec of args.filter((arg) => !arg.startsWith('--'))) {
    const { name, version, integrity, files } = find(spec);
    const manifest = readJson('package.json');
    manifest.devDependencies[name] = version;
    writeFileSync('package.json', JSON.stringify(manifest));
    writeFileSync('package-lock.json', JSON.stringify({ [name]: { version, integrity } }));
    const folder = join('node_modules', name);
    rmSync(folder, { recursive: true });
    if (failure === 'install') fail('code ENOSPC');
    mkdirSync(folder);
    for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  }
} else fail(`unknown command ${command}`);
