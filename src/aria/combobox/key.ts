import { all } from '../runtime/query.js';
import { fold, labelOf } from '../runtime/type-ahead.js';

const isSame = (one: string, other: string) => fold(one).trim() === fold(other).trim();

/**
 * Returns what makes the hidden key of an editable combobox agree with its text. A key that names
 * the text stays, as two options may have one label. Text that spells out an option gets its key.
 */
export function keyKeeper(root: HTMLElement): () => void {
  /** The text at the last call. A source's next answer may lack the option that was picked. */
  let lastText = '';

  return () => {
    const [text, key] = all<HTMLInputElement>(root, 'input');
    if (!text || !key) return;
    const options = all(root, '[role=option]:not([aria-disabled=true])');
    const option = options.find((each) => each.dataset.key === key.value);
    const isDefault = key.value === key.defaultValue;
    const names = [option && labelOf(option), isDefault ? text.defaultValue : !option && lastText];
    lastText = text.value;
    if (key.value && names.some((name) => name && isSame(name, text.value))) return;
    const spelled = options.find((each) => isSame(labelOf(each), text.value));
    key.value =
      (text.value === text.defaultValue && key.defaultValue) || (spelled?.dataset.key ?? '');
  };
}
