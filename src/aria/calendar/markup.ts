import { button, component, div, input, label, table, tbody, td } from '../../index.js';
import { th, thead, tr } from '../../index.js';
import { notesFor, type ControlProps } from '../shared/control.js';
import { idsFrom } from '../shared/ids.js';
import { checkLabel } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';
import { checkDates, firstWeekdayOf, type Dates } from './dates.js';

export type CalendarPart =
  'root' | 'label' | 'input' | 'hint' | 'error' | 'month' | 'step' | 'title' | 'grid' | 'day';

export type CalendarWord = 'previousYear' | 'previousMonth' | 'nextMonth' | 'nextYear';

export interface CalendarProps extends ControlProps, Dates {
  readonly required?: boolean | undefined;
  readonly wording?: { readonly [Word in CalendarWord]?: string | undefined } | undefined;
  readonly attributes?: Parts<CalendarPart> | undefined;
}

const times = <Made>(length: number, make: () => Made) => Array.from({ length }, make);

/**
 * What `Calendar` and `DatePicker` share. The month is an empty frame, because only the browser
 * knows its user's today and the language around the pattern.
 */
export function calendarParts(pattern: string, props: CalendarProps) {
  const { id, required, disabled, wording, attributes } = props;
  const idOf = idsFrom(pattern, id);
  const owner = `${pattern} "${id}"`;
  checkDates(owner, props);
  const notes = notesFor(idOf, props, attributes, attributes?.input);

  const step = (months: number, name: string, sign: string) =>
    button(
      {
        ...part('tgw-calendar-step', attributes?.step),
        type: 'button',
        'aria-label': name,
        'data-months': months,
      },
      sign,
    );
  const day = () => td(part('tgw-calendar-day', attributes?.day));

  return {
    ...notes,
    idOf,
    label: label(
      { ...part('tgw-label', attributes?.label), id: idOf('label'), for: id },
      checkLabel(owner, props.label),
    ),
    input: input({
      ...part('tgw-calendar-input', attributes?.input),
      type: 'date',
      id,
      name: props.name ?? id,
      value: props.value || undefined,
      min: props.min || undefined,
      max: props.max || undefined,
      required,
      disabled,
      'aria-describedby': notes.describedBy,
      'aria-invalid': notes.invalid,
    }),
    month: div(
      {
        ...part('tgw-calendar-month', attributes?.month),
        hidden: true,
        'data-locale': props.locale,
        'data-first-weekday': firstWeekdayOf(owner, props),
      },
      div(
        part('tgw-calendar-bar'),
        step(-12, wording?.previousYear ?? 'Previous year', '«'),
        step(-1, wording?.previousMonth ?? 'Previous month', '‹'),
        div({
          ...part('tgw-calendar-title', attributes?.title),
          id: idOf('title'),
          'aria-live': 'polite',
        }),
        step(1, wording?.nextMonth ?? 'Next month', '›'),
        step(12, wording?.nextYear ?? 'Next year', '»'),
      ),
      table(
        {
          ...part('tgw-calendar-grid', attributes?.grid),
          role: 'grid',
          'aria-labelledby': idOf('title'),
        },
        thead(tr(times(7, () => th({ scope: 'col' })))),
        tbody(times(6, () => tr(times(7, day)))),
      ),
    ),
  };
}

/**
 * A month to choose a day from. Without JavaScript it is a date input.
 *
 * @example
 * Calendar({ id: 'visit', label: 'Day of visit', value: '2027-03-14', min: '2027-03-01' });
 */
export const Calendar = /* @__PURE__ */ component('Calendar', (props: CalendarProps) => {
  const parts = calendarParts('Calendar', props);
  return div(
    {
      ...part('tgw-control tgw-calendar', props.attributes?.root),
      role: 'group',
      'aria-labelledby': parts.idOf('label'),
      'aria-describedby': parts.describedBy,
      'data-tgw': 'calendar',
    },
    parts.label,
    parts.hint,
    parts.input,
    parts.month,
    parts.error,
  );
});
