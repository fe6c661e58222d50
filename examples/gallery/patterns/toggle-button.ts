// A button that stays pressed, and submits with a form.
import { div } from 'tagwright';
import { ToggleButton } from 'tagwright/aria';

export default div(
  { class: 'row' },
  ToggleButton({ label: 'Shuffle', name: 'shuffle', pressed: true }),
  ToggleButton({ label: 'Repeat', name: 'repeat' }),
  ToggleButton({ label: 'Lyrics', disabled: true }),
);
