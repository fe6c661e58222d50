import { overlayScript } from '../generated/dev/overlay-script.js';
import { script } from '../generated/html/builders.js';
import { fail, kindOf } from '../tree/errors.js';
import { Leaf } from '../tree/leaf.js';
import { js } from '../tree/literals/js.js';
import { guardUrl } from '../tree/url.js';

export interface InspectorOptions {
  /** For a page with a Content-Security-Policy. */
  readonly nonce?: string | undefined;
  /**
   * The address that opens a line, with `{root}`, `{file}`, `{line}` and `{column}` in it.
   * `{root}` is typed into the inspector and stays in the browser. An address that starts with
   * `/` is fetched, not followed. By default, `vscode://file/{root}/{file}:{line}:{column}`.
   */
  readonly editorUrl?: string | undefined;
}

/**
 * A script that adds an overlay to the page: its components as a tree, each element with its line.
 * Render the page with `{ sourceMap: true }`.
 *
 * @example
 * render(html(head(title('Home'), inspector()), body(App())), { sourceMap: true });
 */
export function inspector(options?: InspectorOptions) {
  const editorUrl = options?.editorUrl ?? 'vscode://file/{root}/{file}:{line}:{column}';
  if (typeof editorUrl !== 'string') {
    fail(`editorUrl of inspector() takes a string, not ${kindOf(editorUrl)}`);
  }
  const overlay = new Leaf('js', overlayScript);
  return script(
    { type: 'module', nonce: options?.nonce },
    js`${overlay}overlay.start(${guardUrl(editorUrl)})`,
  );
}
