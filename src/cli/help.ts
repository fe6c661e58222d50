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
  --out-dir DIR      Write DIR/<name>.ts, and not to standard output
  --force            Overwrite files that exist
  --loose            Wrap what is invalid in unchecked(), so that it compiles
  --keep-whitespace  Keep white space that only a linked style sheet could show

Example:
  tagwright convert --out-dir src/pages index.html about.html

Exit code: 0 when all were converted, 2 for a wrong call or a file that was not.
`,
};
