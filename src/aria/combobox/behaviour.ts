import { followControls } from '../runtime/controls.js';
import { followDisabled } from '../runtime/disabled.js';
import { emit, on } from '../runtime/events.js';
import { keepFocus } from '../runtime/keep-focus.js';
import { isTab } from '../runtime/keys.js';
import { itemInList } from '../runtime/list.js';
import { isOpen, showPopup } from '../runtime/popup.js';
import { all } from '../runtime/query.js';
import { hideControl, standIn } from '../runtime/stand-in.js';
import { fold, labelOf, typeAhead } from '../runtime/type-ahead.js';
import { reportChange } from '../runtime/value.js';
import { watch, type Scope } from '../runtime/watch.js';
import { keyKeeper } from './key.js';
import { loadOptions } from './source.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** An option of a combobox was chosen. */
    'tagwright:comboboxchange': CustomEvent<{ key: string; label: string }>;
    /** The source of a combobox failed. */
    'tagwright:comboboxerror': CustomEvent<{ error: unknown }>;
  }
}

const OPTION = '[role=option]';
const USABLE = '[role=option]:not([hidden],[aria-disabled=true])';

/**
 * Gives every `Combobox` in `scope` its behaviour, now and as more appear.
 *
 * @example
 * enhanceCombobox();
 */
export function enhanceCombobox(scope: Scope = document): void {
  watch(scope, 'combobox', (root) => {
    const find = (selector: string) => root.querySelector<HTMLInputElement>(selector);
    const box = () => find('input,[role=combobox]')!;
    const list = () => find('[role=listbox]')!;
    const note = () => find('[role=status]>*');
    const select = standIn(root, () => box().focus());
    const usable = () => all(root, USABLE);
    const isChosen = (option: HTMLElement) =>
      select() ? option.dataset.key === select()!.value : labelOf(option) === box().value;
    let active: HTMLElement | undefined;
    let loading: AbortController | undefined;
    let picking = false;
    /** Draws the open popup again, as it was before a morph. */
    let redraw: (() => void) | undefined;
    /** The text for which it was opened. A morph may put back the server's. */
    let openedAt: string | undefined;
    const matchKey = keyKeeper(root);

    /** The focus stays in the field; this is the option that keys act on. */
    const activate = (option?: HTMLElement) => {
      if (active) active.ariaSelected = 'false';
      active = option;
      if (!option) return box().removeAttribute('aria-activedescendant');
      option.ariaSelected = 'true';
      box().setAttribute('aria-activedescendant', option.id);
      option.scrollIntoView({ block: 'nearest' });
    };

    const show = (popup: HTMLElement) => {
      const field = box().parentElement!;
      popup.style.minWidth = `min(${field.offsetWidth}px, 100% - 12px)`;
      showPopup(popup, field);
    };

    const hide = () => all(root, ':popover-open').forEach((popup) => popup.hidePopover());

    const close = () => {
      loading?.abort();
      list().ariaBusy = null;
      hide();
    };

    const say = (word: 'empty' | 'loading' | 'error') => {
      redraw = () => say(word);
      hide();
      note()!.textContent = note()!.dataset[word]!;
      show(note()!);
    };

    /** Shows the options whose labels hold `text`. */
    const filter = (text: string) => {
      const wanted = fold(text).trim();
      const options = [...list().children];
      redraw = () => {
        if (root.dataset.source) list().replaceChildren(...options);
        filter(text);
        activate(usable().find((option) => option === active));
      };
      for (const option of all(root, OPTION)) {
        option.toggleAttribute('hidden', !!wanted && !fold(labelOf(option)).includes(wanted));
      }
      for (const group of all(list(), '[role=group]')) {
        group.hidden = !group.querySelector(`${OPTION}:not([hidden])`);
      }
      if (find(`${OPTION}:not([hidden])`)) {
        note()?.togglePopover(false);
        show(list());
      } else if (note()) say('empty');
    };

    /** Opens the list, with what matches `text` or with what the source says. */
    const open = async (text: string, then?: () => void) => {
      activate();
      openedAt = box().value;
      if (root.dataset.source) {
        loading?.abort();
        const { signal } = (loading = new AbortController());
        list().ariaBusy = 'true';
        if (!isOpen(list())) say('loading');
        try {
          const options = await loadOptions(root, list(), box().value, signal);
          if (signal.aborted) return;
          activate();
          list().replaceChildren(...options);
          list().ariaBusy = null;
          text = '';
        } catch (error) {
          if (signal.aborted) return;
          close();
          say('error');
          return emit(root, 'comboboxerror', { error });
        }
      }
      filter(text);
      matchKey();
      then?.();
    };

    const pick = (option: HTMLElement | undefined) => {
      close();
      if (!option) return;
      const key = option.dataset.key!;
      const label = labelOf(option);
      const control = select() ?? box();
      const field = find('input~input');
      if (select() && isChosen(option)) return;
      control.value = select() ? key : label;
      if (field) field.value = key;
      picking = true;
      reportChange(control);
      picking = false;
      emit(root, 'comboboxchange', { key, label });
    };

    followControls(root, ':is(select,select option,input:first-child)', matchKey);
    keepFocus(root);
    const sync = () => {
      if (!list()) return;
      const native = select();
      const field = box();
      const disabled = (native ?? field).matches(':disabled');
      for (const each of all(root, 'button,input~input'))
        each.toggleAttribute('disabled', disabled);
      find('button')!.hidden = false;
      if (native) {
        // An empty button would lose its line, and its height with it.
        const text = native.selectedOptions[0]?.text ?? '\xa0';
        if (field.textContent !== text) field.textContent = text;
        hideControl(native);
        for (const option of all(root, OPTION)) {
          option.toggleAttribute('data-chosen', option.dataset.key === native.value);
        }
      } else {
        field.removeAttribute('list');
        field.setAttribute('aria-controls', list().id);
        field.role = 'combobox';
        field.ariaAutoComplete = 'list';
        matchKey();
      }
      const [popup] = all(root, ':popover-open');
      for (const each of [field, find('button')!]) each.ariaExpanded = `${isOpen(list())}`;
      if (popup && !popup.style.minWidth) (field.value === openedAt ? redraw : close)?.();
      if (!popup) {
        // A copy of the page, such as a history snapshot, may have been taken while it was open.
        active = find('[aria-selected=true]') ?? undefined;
        activate();
        if (!loading || loading.signal.aborted) list().ariaBusy = null;
      }
    };

    on(
      root,
      'beforetoggle',
      (event, popup) => {
        if (popup !== list()) return;
        const opens = event.newState === 'open';
        for (const each of all(root, '[aria-expanded]')) each.ariaExpanded = `${opens}`;
        if (!opens) activate();
      },
      true,
    );

    on(root, 'keydown', (event, target) => {
      const { key, altKey } = event;
      // Safari ends a composition before the key that confirms it, but still gives that key 229.
      if (target !== box() || event.isComposing || event.keyCode === 229) return;
      const wasOpen = isOpen(list());
      const chosen = () => usable().find(isChosen);
      const isArrow = /Arrow[UD]/.test(key);
      const typed = select() && typeAhead(event, usable(), active ?? chosen());
      const move = (from?: HTMLElement) => activate(itemInList(event, usable(), from));

      if (isTab(event)) return pick(active);
      if (key === 'Escape') return close();
      if (typed) void open('', () => activate(typed));
      else if (wasOpen && altKey && key === 'ArrowUp') pick(active);
      else if (active && (key === 'Enter' || (select() && key === ' '))) pick(active);
      else if (select()) {
        const isJump = /Home|End|Page/.test(key);
        if (!isArrow && !isJump) return;
        if (!wasOpen) void open('', () => activate(chosen() ?? usable()[0]));
        if (isJump || (wasOpen && !altKey)) move(active);
      } else if (isArrow || (active && key.startsWith('Page'))) {
        const enter = () => altKey || activate(usable().at(key === 'ArrowUp' ? -1 : 0));
        if (active) move(active);
        else if (wasOpen) enter();
        // Once the text is an option's, the others are offered again.
        else void open(all(root, OPTION).some(isChosen) ? '' : box().value, enter);
      } else {
        if (key === 'Enter') close();
        if (/Arrow|Home|End/.test(key)) activate();
        return;
      }
      event.preventDefault();
    });

    on(root, 'input', (_, target) => {
      if (target !== box() || picking) return;
      matchKey();
      // Autofill and scripts raise this too, in a field that nobody is at.
      if (target.matches(':focus')) void open(box().value);
    });

    // A press on the list or the button must not take the focus from the field.
    on(root, 'mousedown', (event, target) => {
      if (target.closest('[popover],button')) event.preventDefault();
    });

    on(root, 'click', (_, target) => {
      const option = target.closest<HTMLElement>(USABLE);
      if (option) return pick(option);
      if (target.closest('button') && isOpen(list())) return close();
      if (!target.closest('button,input') || isOpen(list())) return;
      box().focus();
      void open('', () => select() && activate(usable().find(isChosen) ?? usable()[0]));
    });

    // A morph hides the button for a moment, and the focus comes back.
    on(root, 'focusout', (_, target) => target === box() && !target.hidden && close());
    on(root, 'change', sync);
    followDisabled(root);
    return sync;
  });
}
