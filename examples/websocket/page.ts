import {
  body,
  button,
  form,
  h1,
  head,
  html,
  input,
  js,
  label,
  li,
  main,
  meta,
  ol,
  script,
  title,
} from 'tagwright';

export function Message(text: string) {
  return li(text);
}

const client = js`
  const socket = new WebSocket('ws://' + location.host);
  const form = document.querySelector('form');
  socket.onopen = () => (form.elements.send.disabled = false);
  socket.onclose = () => (form.elements.send.disabled = true);
  socket.onmessage = ({ data }) => document.querySelector('ol').insertAdjacentHTML('beforeend', data);
  form.onsubmit = (event) => {
    event.preventDefault();
    socket.send(form.elements.text.value);
    form.reset();
  };
`;

export function Page(messages: readonly string[]) {
  return html(
    { lang: 'en' },
    head(
      meta({ charset: 'utf-8' }),
      meta({ name: 'viewport', content: 'width=device-width' }),
      title('Message board'),
    ),
    body(
      main(
        h1('Message board'),
        ol({ 'aria-live': 'polite' }, messages.map(Message)),
        form(
          label('Message ', input({ name: 'text', required: true, maxlength: 500 })),
          ' ',
          button({ name: 'send', disabled: true }, 'Send'),
        ),
      ),
      script({ type: 'module' }, client),
    ),
  );
}
