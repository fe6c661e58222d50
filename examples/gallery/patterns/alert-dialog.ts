// A modal question that needs an answer. Focus starts on the safe choice.
import { p } from 'tagwright';
import { AlertDialog } from 'tagwright/aria';

export default AlertDialog({
  id: 'discard',
  label: 'Discard this draft?',
  trigger: 'Discard draft',
  content: p('Your changes since 09:40 will be lost.'),
  confirm: 'Discard',
});
