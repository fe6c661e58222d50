import { button, component, dialog, div } from '../../index.js';
import type { AllowedIn, Content, Flow, Html } from '../../index.js';
import { headingAt, type HeadingLevel, type HeadingTag } from '../shared/heading.js';
import { idsFrom } from '../shared/ids.js';
import { checkLabel, type Label } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';

type InDialog = AllowedIn<'dialog'>;
type CommonPart = 'root' | 'trigger' | 'dialog' | 'heading' | 'content';

interface CommonProps<Holds extends InDialog> {
  /** The id of the `dialog` element, for `commandfor` on buttons of your own. */
  readonly id: string;
  /** The heading, which names the dialog. */
  readonly label: Label;
  /** The text of a button that opens it. Without it there is no such button. */
  readonly trigger?: Label | undefined;
  readonly content: Content<Flow, Holds>;
  /** 2 by default. */
  readonly headingLevel?: HeadingLevel | undefined;
  readonly attributes?: Parts<CommonPart> | undefined;
}

export interface DialogProps<Holds extends InDialog = never> extends CommonProps<Holds> {
  /** Lets a click outside the dialog close it, as Escape does. */
  readonly closeOnOutsideClick?: boolean | undefined;
  readonly wording?: { readonly close?: string | undefined } | undefined;
  readonly attributes?: Parts<CommonPart | 'close'> | undefined;
}

export interface AlertDialogProps<Holds extends InDialog = never> extends CommonProps<Holds> {
  /** The text of the button that goes ahead. */
  readonly confirm: Label;
  /** The id of a form that confirming submits, with or without JavaScript. */
  readonly form?: string | undefined;
  readonly wording?: { readonly cancel?: string | undefined } | undefined;
  readonly attributes?: Parts<CommonPart | 'actions' | 'cancel' | 'confirm'> | undefined;
}

/** The pieces that both kinds of dialog have. */
function frame<Holds extends InDialog>(pattern: string, props: CommonProps<Holds>) {
  const { id, attributes } = props;
  const idOf = idsFrom(pattern, id);
  const owner = `${pattern} "${id}"`;
  return {
    root: { ...part('tgw-dialog-root', attributes?.root), 'data-tgw': 'dialog' },
    own: { ...part('tgw-dialog', attributes?.dialog), id, 'aria-labelledby': idOf('heading') },
    contentId: idOf('content'),
    trigger: props.trigger
      ? button(
          {
            ...part('tgw-button', attributes?.trigger),
            type: 'button',
            id: idOf('trigger'),
            commandfor: id,
            command: 'show-modal',
            'aria-haspopup': 'dialog',
          },
          props.trigger,
        )
      : null,
    heading: headingAt(
      owner,
      props.headingLevel ?? 2,
      { ...part('tgw-dialog-heading', attributes?.heading), id: idOf('heading') },
      checkLabel(owner, props.label),
    ),
    content: div(
      { ...part('tgw-dialog-content tgw-content', attributes?.content), id: idOf('content') },
      props.content,
    ),
  };
}

/**
 * A modal dialog and the button that opens it. It opens and closes without JavaScript.
 *
 * @example
 * Dialog({ id: 'terms', label: 'Terms of sale', trigger: 'Read the terms', content: p('…') });
 */
export const Dialog = /* @__PURE__ */ component(
  'Dialog',
  <Holds extends InDialog = never>(
    props: DialogProps<Holds>,
  ): Html<'div', Holds | HeadingTag | 'button'> => {
    const { root, own, trigger, heading, content } = frame('Dialog', props);
    // It comes last, so that focus starts on the first control of the content.
    const close = button(
      {
        ...part('tgw-dialog-close', props.attributes?.close),
        type: 'button',
        commandfor: props.id,
        command: 'close',
        'aria-label': props.wording?.close ?? 'Close',
      },
      '×',
    );
    const closedby = props.closeOnOutsideClick ? 'any' : undefined;
    return div(root, trigger, dialog({ ...own, closedby }, heading, content, close));
  },
);

/**
 * A modal question that needs an answer. Focus starts on the button that cancels.
 *
 * @example
 * AlertDialog({
 *   id: 'confirm-delete',
 *   label: 'Delete this project?',
 *   trigger: 'Delete',
 *   content: p('This cannot be undone.'),
 *   confirm: 'Delete project',
 *   form: 'delete-form',
 * });
 */
export const AlertDialog = /* @__PURE__ */ component(
  'AlertDialog',
  <Holds extends InDialog = never>(
    props: AlertDialogProps<Holds>,
  ): Html<'div', Holds | HeadingTag | 'button'> => {
    const { id, form, attributes } = props;
    const { root, own, contentId, trigger, heading, content } = frame('AlertDialog', props);
    const cancel = button(
      {
        ...part('tgw-button', attributes?.cancel),
        type: 'button',
        commandfor: id,
        command: 'close',
        value: 'cancel',
        autofocus: true,
      },
      props.wording?.cancel ?? 'Cancel',
    );
    const confirm = button(
      {
        ...part('tgw-button tgw-primary', attributes?.confirm),
        type: form ? 'submit' : 'button',
        form,
        commandfor: id,
        command: 'close',
        value: 'confirm',
      },
      checkLabel(`AlertDialog "${id}"`, props.confirm, 'confirm'),
    );
    return div(
      root,
      trigger,
      dialog(
        { ...own, role: 'alertdialog', 'aria-describedby': contentId },
        heading,
        content,
        div(part('tgw-dialog-actions', attributes?.actions), cancel, confirm),
      ),
    );
  },
);
