import { a, component, div, li, ul, type Html } from '../../index.js';
import { fail } from '../../tree/errors.js';
import { headingAt, type HeadingLevel, type HeadingTag } from '../shared/heading.js';
import { idsFrom } from '../shared/ids.js';
import { mapLevel, type Gap, type List } from '../shared/lists.js';
import { checkLabel, type Label } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';

export interface FormError {
  /** The `id` of the `Field` or other control. Leave it out for an error of the whole form. */
  readonly field?: string | undefined;
  /** What is wrong, as in the control's own `error`. An entry without one is left out. */
  readonly message: Label | false | null | undefined;
  readonly attributes?: Parts<'item' | 'link'> | undefined;
}

export interface ErrorSummaryProps<Skip extends Gap = never> {
  readonly id: string;
  /** The heading, which names the summary. */
  readonly label: Label;
  /** Each has a `message`, and as `field` the id of its control. With no message, nothing is rendered. */
  readonly errors: List<FormError, Skip>;
  /** The level of the heading, 2 by default. */
  readonly headingLevel?: HeadingLevel | undefined;
  /** `false` leaves the focus where it is, as a form that is checked during typing needs. */
  readonly autofocus?: boolean | undefined;
  readonly attributes?: Parts<'root' | 'heading' | 'list' | 'item' | 'link'> | undefined;
}

/**
 * What is wrong with a form, with a link to each control. It takes the focus when it appears, with
 * or without JavaScript. With no errors it is `null`.
 *
 * @example
 * ErrorSummary({
 *   id: 'problems',
 *   label: 'The order was not sent',
 *   errors: [{ field: 'email', message: 'Enter an email address.' }],
 * });
 */
export const ErrorSummary = /* @__PURE__ */ component(
  'ErrorSummary',
  (
    props: ErrorSummaryProps<Gap>,
  ): Html<'div', HeadingTag | 'a' | 'a[href]' | '[tabindex]'> | null => {
    const { id, attributes } = props;
    const idOf = idsFrom('ErrorSummary', id);
    const owner = `ErrorSummary "${id}"`;
    // Built first, so that a mistake in the props shows before a form has errors.
    const heading = headingAt(
      owner,
      props.headingLevel ?? 2,
      { ...part('tgw-error-summary-heading', attributes?.heading), id: idOf('heading') },
      checkLabel(owner, props.label),
    );

    const items = mapLevel(owner, 'errors', props.errors, (error, place) => {
      const { field, message } = error;
      if (typeof error !== 'object' || !('message' in error)) {
        fail(`${owner} needs ${place} to be an object with a message`);
      }
      if (field !== undefined && (typeof field !== 'string' || !/^[^\t\n\f\r ]+$/.test(field))) {
        fail(`${owner} needs ${place}.field to be an id, which is text with no white space`);
      }
      if (!message) return null;
      checkLabel(owner, message, `${place}.message`);
      const partOf = (name: 'item' | 'link') =>
        part(`tgw-error-summary-${name}`, attributes?.[name], error.attributes?.[name]);
      return li(
        partOf('item'),
        field ? a({ ...partOf('link'), href: `#${encodeURIComponent(field)}` }, message) : message,
      );
    });
    if (!items.some(Boolean)) return null;

    return div(
      {
        ...part('tgw-error-summary', attributes?.root),
        id,
        // The focus has it read out, with its description. As an alert it would be read twice.
        role: 'group',
        'aria-labelledby': idOf('heading'),
        'aria-describedby': [idOf('list'), attributes?.root?.['aria-describedby']]
          .flat()
          .filter(Boolean)
          .join(' '),
        tabindex: -1,
        autofocus: props.autofocus ?? true,
        'data-tgw': 'error-summary',
      },
      heading,
      ul({ ...part('tgw-error-summary-list', attributes?.list), id: idOf('list') }, items),
    );
  },
);
