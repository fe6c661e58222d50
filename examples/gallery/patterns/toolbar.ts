// Controls that share one tab stop. Arrows move between them.
import { button, hr } from 'tagwright';
import { MenuButton, ToggleButton, Toolbar } from 'tagwright/aria';

export default Toolbar({
  id: 'format',
  label: 'Format',
  content: [
    ToggleButton({ label: 'Bold', pressed: true }),
    ToggleButton({ label: 'Italic' }),
    hr(),
    MenuButton({
      id: 'insert',
      label: 'Insert',
      items: [
        { key: 'image', label: 'Image' },
        { key: 'table', label: 'Table' },
      ],
    }),
    button({ type: 'button', class: 'tgw-button' }, 'Undo'),
    button({ type: 'button', class: 'tgw-button', disabled: true }, 'Redo'),
  ],
});
