// A button that opens a menu, with submenus, and checkbox and radio items.
import { MenuButton } from 'tagwright/aria';

export default MenuButton({
  id: 'actions',
  label: 'Actions',
  items: [
    { key: 'rename', label: 'Rename' },
    {
      key: 'share',
      label: 'Share',
      items: [
        { key: 'link', label: 'Copy link' },
        { key: 'mail', label: 'Send by email' },
      ],
    },
    { key: 'archive', label: 'Archive', disabled: true },
    { type: 'separator' },
    { type: 'checkbox', key: 'pinned', label: 'Pinned', checked: true },
    {
      type: 'radio',
      key: 'sort',
      label: 'Sort by',
      options: [
        { key: 'name', label: 'Name', checked: true },
        { key: 'date', label: 'Date' },
      ],
    },
  ],
});
