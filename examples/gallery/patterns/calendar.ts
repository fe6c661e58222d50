// A month to choose a day from, in any language and calendar. Without JavaScript, a date input.
import { div } from 'tagwright';
import { Calendar } from 'tagwright/aria';

export default div(
  { class: 'row' },
  Calendar({
    id: 'visit',
    label: 'Day of visit',
    value: '2027-03-18',
    min: '2027-03-04',
    max: '2027-06-30',
  }),
  Calendar({
    id: 'persian',
    label: 'روز بازدید',
    locale: 'fa-IR',
    wording: {
      previousYear: 'سال قبل',
      previousMonth: 'ماه قبل',
      nextMonth: 'ماه بعد',
      nextYear: 'سال بعد',
    },
    attributes: { root: { lang: 'fa', dir: 'rtl' } },
  }),
);
