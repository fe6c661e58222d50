// A column of commands that is always shown.
import { Menu } from 'tagwright/aria';

export default Menu({
  id: 'message',
  label: 'Message',
  items: [
    { key: 'reply', label: 'Reply' },
    {
      key: 'move',
      label: 'Move to',
      items: [
        { key: 'receipts', label: 'Receipts' },
        { key: 'travel', label: 'Travel' },
      ],
    },
    { type: 'checkbox', key: 'starred', label: 'Starred', checked: true },
    { type: 'separator' },
    { key: 'help', label: 'All patterns', href: 'index.html' },
  ],
});
