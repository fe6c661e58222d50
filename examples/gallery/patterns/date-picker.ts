// A date that is typed, or chosen from a calendar that pops up.
import { button, div, form } from 'tagwright';
import { DatePicker } from 'tagwright/aria';

export default form(
  { class: 'stack' },
  DatePicker({
    id: 'arrival',
    label: 'Arrival',
    hint: 'We are open from March to October.',
    value: '2027-05-14',
    min: '2027-03-01',
    max: '2027-10-31',
    firstWeekday: 'monday',
  }),
  DatePicker({ id: 'departure', label: 'Departure', required: true, error: 'Choose a day.' }),
  div(button({ type: 'reset', class: 'tgw-button' }, 'Reset')),
);
