// A modal window. It opens and closes without JavaScript.
import { button, div, form, input } from 'tagwright';
import { Dialog, Field } from 'tagwright/aria';

export default Dialog({
  id: 'rename',
  label: 'Rename project',
  trigger: 'Rename…',
  content: form(
    { method: 'dialog', class: 'stack' },
    Field({
      id: 'project',
      label: 'Name',
      hint: 'Links to the old name keep working.',
      control: (attributes) => input({ ...attributes, type: 'text', value: 'Lighthouse' }),
    }),
    div(button({ class: 'tgw-button tgw-primary', value: 'save' }, 'Save')),
  ),
});
