// A setting that is on or off.
import { div } from 'tagwright';
import { Switch } from 'tagwright/aria';

export default div(
  { class: 'stack' },
  Switch({ label: 'Weekly summary', name: 'summary', checked: true }),
  Switch({ label: 'Sounds', name: 'sounds' }),
  Switch({ label: 'Text messages', disabled: true }),
);
