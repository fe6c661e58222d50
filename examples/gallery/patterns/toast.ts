// Short messages that the server can add. They wait while hovered or focused.
import { a, button, div, js, script, template } from 'tagwright';
import { Toast, ToastMessage } from 'tagwright/aria';

// A server would send these, in an htmx swap or a Turbo stream.
const answers = {
  Save: ToastMessage({ tone: 'success', content: 'Your changes were saved.' }),
  Archive: ToastMessage({ content: ['Archived. ', a({ href: 'index.html' }, 'Open the archive')] }),
  Pay: ToastMessage({ tone: 'error', content: 'The card was declined.' }),
};

export default [
  div(
    { id: 'actions', class: 'row' },
    Object.entries(answers).map(([action, answer]) => [
      button({ type: 'button', class: 'tgw-button' }, action),
      template(answer),
    ]),
  ),
  script(js`
    document.getElementById('actions').addEventListener('click', ({ target }) => {
      if (!target.matches('button')) return;
      document.getElementById('toasts').append(target.nextSibling.content.cloneNode(true));
    });
  `),
  Toast({ id: 'toasts', label: 'Notifications', messages: [{ content: 'Welcome back, Ada.' }] }),
];
