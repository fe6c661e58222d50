// A form control with its label, hint and error.
import { input, option, select, textarea } from 'tagwright';
import { Field } from 'tagwright/aria';

export default [
  Field({
    id: 'email',
    label: 'Email',
    hint: 'We send the receipt here.',
    error: 'Enter an address such as name@example.com.',
    control: (attributes) => input({ ...attributes, type: 'email', name: 'email' }),
  }),
  Field({
    id: 'topic',
    label: 'Topic',
    control: (attributes) => select({ ...attributes, name: 'topic' }, option('An order')),
  }),
  Field({
    id: 'message',
    label: 'Message',
    control: (attributes) => textarea({ ...attributes, name: 'message', rows: 3 }),
  }),
];
