// Checkboxes under one that is checked, unchecked or mixed.
import { CheckboxGroup } from 'tagwright/aria';

export default CheckboxGroup({
  id: 'notify',
  label: 'Tell me about',
  hint: 'We send at most one email a day.',
  checked: ['replies'],
  options: [
    { key: 'replies', label: 'Replies' },
    { key: 'mentions', label: 'Mentions' },
    { key: 'releases', label: 'New releases' },
  ],
});
