// A short description that shows on hover and on focus.
import { button, div } from 'tagwright';
import { Tooltip } from 'tagwright/aria';

const action = (id: string, text: string, tip: string) =>
  Tooltip({
    id,
    label: tip,
    trigger: (attributes) => button({ ...attributes, type: 'button', class: 'tgw-button' }, text),
  });

export default div(
  { class: 'row' },
  action('archive', 'Archive', 'Moves it out of your inbox'),
  action('snooze', 'Snooze', 'Brings it back tomorrow morning'),
);
