// A number that is typed or stepped.
import { Spinbutton } from 'tagwright/aria';

export default Spinbutton({
  id: 'guests',
  label: 'Guests',
  hint: 'Up to twelve.',
  value: 2,
  min: 1,
  max: 12,
});
