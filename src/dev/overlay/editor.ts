import { create } from './create.js';

const STORAGE_KEY = 'tagwright:root';

/** The link to the editor. The project's folder is asked for here, as the page may not hold it. */
export function createEditorLink(template: string, report: (message: string) => void) {
  const link = create('a');
  const folder = create('input', {
    placeholder: 'Absolute path, for editor links',
    spellcheck: false,
  });
  const element = create('footer', {}, link);
  const needsRoot = template.includes('{root}');
  if (needsRoot) element.append(create('label', {}, 'Project folder', folder));
  let source: string | undefined;

  function show(next: string | undefined): void {
    source = next;
    const [, file, line = '', column = ''] = /^(.*):(\d+):(\d+)$/.exec(source ?? '') ?? [];
    link.hidden = !file;
    if (!file) return;
    const root = folder.value.trim().replaceAll('\\', '/').replace(/\/+$/, '');
    const values: Record<string, string> = { root, file, line, column };
    link.textContent = `Open ${source}`;
    link.href = template.replace(/(\/?)\{(root|file|line|column)\}/g, (_, slash: string, name) => {
      const value = encodeURIComponent(values[name]!).replace(/%2F|%3A/g, decodeURIComponent);
      return slash + (slash ? value.replace(/^\//, '') : value);
    });
  }

  link.addEventListener('click', (event) => {
    if (needsRoot && !folder.value.trim()) {
      event.preventDefault();
      report('Enter the project folder first. It stays in this browser.');
      folder.focus();
    } else if (template.startsWith('/')) {
      event.preventDefault();
      fetch(link.href).then(
        ({ ok, status }) => report(ok ? `Opened ${source}` : `The server answered ${status}.`),
        () => report('The server did not answer.'),
      );
    }
  });

  // Where storage is blocked, the folder lasts as long as the page.
  const withStorage = (action: (storage: Storage) => void) => {
    try {
      action(localStorage);
    } catch {
      folder.title = 'This page cannot remember the folder';
    }
  };
  withStorage((storage) => (folder.value = storage.getItem(STORAGE_KEY) ?? ''));
  folder.addEventListener('input', () => {
    withStorage((storage) => storage.setItem(STORAGE_KEY, folder.value));
    show(source);
  });

  return { element, show, open: () => link.hidden || link.click() };
}
