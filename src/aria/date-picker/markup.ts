import { button, component, div } from '../../index.js';
import { calendarParts } from '../calendar/markup.js';
import type { CalendarPart, CalendarProps, CalendarWord } from '../calendar/markup.js';
import { part, type Parts } from '../shared/parts.js';

export interface DatePickerProps extends CalendarProps {
  readonly wording?:
    { readonly [Word in CalendarWord | 'choose']?: string | undefined } | undefined;
  readonly attributes?: Parts<CalendarPart | 'box' | 'button' | 'popup'> | undefined;
}

/**
 * A date that is typed, or chosen from a calendar that pops up. Without JavaScript it is a date
 * input with the browser's own picker.
 *
 * @example
 * DatePicker({ id: 'arrival', label: 'Arrival', min: '2027-03-01', locale: 'en-GB' });
 */
export const DatePicker = /* @__PURE__ */ component('DatePicker', (props: DatePickerProps) => {
  const { disabled, wording, attributes } = props;
  const { idOf, ...parts } = calendarParts('DatePicker', props);
  // With the label in it, the name tells one picker's button from another's.
  const name = `${idOf('button')} ${idOf('label')}`;
  return div(
    { ...part('tgw-control tgw-date-picker', attributes?.root), 'data-tgw': 'date-picker' },
    parts.label,
    parts.hint,
    div(
      part('tgw-date-picker-box', attributes?.box),
      parts.input,
      button(
        {
          ...part('tgw-date-picker-button', attributes?.button),
          type: 'button',
          id: idOf('button'),
          hidden: true,
          disabled,
          popovertarget: idOf('popup'),
          'aria-haspopup': 'dialog',
          'aria-label': wording?.choose ?? 'Choose date',
          'aria-labelledby': name,
        },
        '▾',
      ),
    ),
    div(
      {
        ...part('tgw-date-picker-popup', attributes?.popup),
        id: idOf('popup'),
        role: 'dialog',
        popover: 'auto',
        'aria-labelledby': idOf('label'),
      },
      parts.month,
    ),
    parts.error,
  );
});
