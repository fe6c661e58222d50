const EXIT_CODES =
  'Exit code: 0 when clean, 1 for errors, 2 for a wrong call or an unreadable file.';

const SHARED = `  --config FILE                Use this, and not the nearest tagwright.config.json
  --format FORMAT              text (the default), json, github or sarif
  --max-warnings N             Exit with 1 if there are more warnings than N
  --ignore CODES               Turn off these codes, as shown in [brackets]
  --allow-attributes PREFIXES  Allow attributes that start so, such as hx-

The last two take a comma-separated list, and can be repeated.`;

export const HELP = {
  tagwright: `Usage: tagwright <command> [options] <files, folders or ->

Commands:
  check      Report what is invalid in HTML files
  lint       Report the invalid HTML that source code can render
  convert    Turn HTML files into TypeScript builder calls
  generate   Write types and builders from WebIDL and Custom Elements Manifests

Options:
  -h, --help       Show help, also after a command
  -v, --version    Show the version

${EXIT_CODES}
`,
  check: `Usage: tagwright check [options] <files, folders or ->

Reports what is invalid in HTML pages and fragments. Folders are searched for
.html and .htm files, and - is standard input.

Options:
${SHARED}

Example:
  tagwright check --allow-attributes hx-,x- public

${EXIT_CODES}
`,
  lint: `Usage: tagwright lint [options] <files, folders or globs>

Reports the invalid HTML that JSX and builder calls can render, without running
them. It follows components into the files that they are imported from.

Options:
  --strict                     In JSX, make an error of all that is invalid,
                               and not only of what breaks the page
${SHARED}

Example:
  tagwright lint src

${EXIT_CODES}
`,
  convert: `Usage: tagwright convert [options] <files, folders or ->

Turns HTML pages and fragments into TypeScript modules whose default export is
the node. Invalid HTML becomes calls that tsc refuses.

Options:
  --out-dir DIR                Write DIR/<name>.ts, and not to standard output
  --force                      Overwrite files that exist
  --loose                      Wrap what is invalid in unchecked(), so that it
                               compiles
  --keep-whitespace            Keep white space that only a linked style sheet
                               could show
  --allow-attributes PREFIXES  With --loose, leave attributes that start so,
                               such as hx-, unwrapped
  --config FILE                Use this, and not the nearest tagwright.config.json

Example:
  tagwright convert --out-dir src/pages index.html about.html

Exit code: 0 when all were converted, 2 for a wrong call or a file that was not.
`,
  generate: `Usage: tagwright generate --out FILE [options] [sources]

Writes one TypeScript module: a typed builder for each custom element, and the
attributes in WebIDL that Tagwright lacks. A source is an .idl file or a folder
of them, a Custom Elements Manifest, or an installed package that has either.
With no source, it uses "elements" in tagwright.config.json.

Options:
  --out FILE     The module to write
  --check        Write nothing, and fail if FILE is missing or stale
  --config FILE  Use this, and not the nearest tagwright.config.json

Example:
  tagwright generate --out src/elements.ts @shoelace-style/shoelace

Exit code: 0 when FILE is up to date, 1 when --check finds that it is not, 2 for
a wrong call or a source that cannot be read.
`,
};
