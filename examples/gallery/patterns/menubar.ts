// A row of menus, as in a desktop application.
import { Menubar } from 'tagwright/aria';

const formats = ['PDF', 'HTML', 'Plain text'].map((label) => ({ key: label, label }));

export default Menubar({
  id: 'editor',
  label: 'Editor',
  items: [
    {
      key: 'file',
      label: 'File',
      items: [
        { key: 'new', label: 'New' },
        { key: 'export', label: 'Export as', items: formats },
        { type: 'separator' },
        { key: 'print', label: 'Print', disabled: true },
      ],
    },
    {
      key: 'view',
      label: 'View',
      items: [
        { type: 'checkbox', key: 'ruler', label: 'Ruler', checked: true },
        { type: 'checkbox', key: 'outline', label: 'Outline' },
      ],
    },
    { key: 'help', label: 'Help', href: 'index.html' },
  ],
});
