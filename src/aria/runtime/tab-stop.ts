import { followControls } from './controls.js';
import { on } from './events.js';
import { keepFocus } from './keep-focus.js';
import { setTabStop } from './roving.js';
import type { Sync } from './watch.js';

/** Leaves one of `items` for Tab to reach: the usable one that last had the focus, or the first. */
export function keepTabStop(
  root: HTMLElement,
  items: () => HTMLElement[],
  isUsable: (item: HTMLElement) => boolean,
): Sync {
  let last: HTMLInputElement | undefined;
  const settle = () => {
    const usable = items().filter(isUsable) as HTMLInputElement[];
    const focused = usable.find((item) => item.matches(':focus'));
    if (focused) last = focused;
    const stop = usable.includes(last!) ? last : usable[0];
    // Browsers let Tab into a radio group only at its checked button.
    const checked = usable.find(
      (item) => stop!.type === 'radio' && item.name === stop!.name && item.checked,
    );
    setTabStop(items(), focused ?? checked ?? stop);
  };
  on(root, 'focusin', settle);
  on(root, 'focusout', settle);
  followControls(root, '[type=radio]');
  keepFocus(root);
  return settle;
}
