// A panel that opens at its button, and leaves the rest of the page usable.
import { button, div, input } from 'tagwright';
import { Field, Popover, Switch } from 'tagwright/aria';

export default Popover({
  id: 'share',
  label: 'Share this page',
  trigger: 'Share…',
  content: div(
    { class: 'stack' },
    Field({
      id: 'address',
      label: 'Link',
      control: (attributes) =>
        input({ ...attributes, readonly: true, value: 'https://example.com/p/7' }),
    }),
    Switch({ label: 'Anyone can comment' }),
    div(button({ type: 'button', class: 'tgw-button', popovertarget: 'share' }, 'Done')),
  ),
});
