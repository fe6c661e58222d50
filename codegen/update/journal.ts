import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stop } from '../errors.js';

/** Records changes to the tree, so that they can be taken back. */
export class Journal {
  private readonly undoSteps: (() => void)[] = [];
  private readonly backups = mkdtempSync(join(tmpdir(), 'tagwright-backup-'));

  /** Runs `change`, and takes back all that it did if it throws. */
  static run<T>(change: (journal: Journal) => T): T {
    const journal = new Journal();
    try {
      return change(journal);
    } catch (error) {
      for (const undo of journal.undoSteps.reverse()) undo();
      throw error;
    } finally {
      rmSync(journal.backups, { recursive: true, force: true });
    }
  }

  /** Notes a file or folder that is about to change, or to appear. */
  watch(path: string): void {
    const backup = existsSync(path) && join(this.backups, String(this.undoSteps.length));
    if (backup) cpSync(path, backup, { recursive: true });
    this.undoSteps.push(() => {
      if (existsSync(path)) rmSync(path, { recursive: true });
      if (backup) cpSync(backup, path, { recursive: true });
    });
  }

  /** Writes the files that differ, and returns their paths. */
  write(root: string, files: ReadonlyMap<string, string>): string[] {
    const written: string[] = [];
    for (const [path, text] of files) {
      const file = join(root, path);
      try {
        if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
        const made = mkdirSync(dirname(file), { recursive: true });
        if (made) this.undoSteps.push(() => rmSync(made, { recursive: true }));
        this.watch(file);
        writeFileSync(file, text);
      } catch (error) {
        stop(`${file}: cannot be written (${(error as NodeJS.ErrnoException).code})`);
      }
      written.push(path);
    }
    return written;
  }
}
