// What is wrong with a form, with a link to each control. It takes the focus.
import { form, input } from 'tagwright';
import { ErrorSummary, Field, RadioGroup } from 'tagwright/aria';

const problems = {
  name: undefined,
  email: 'Enter an address such as name@example.com.',
  delivery: 'Choose how to get your order.',
};

export default form(
  { class: 'stack' },
  ErrorSummary({
    id: 'problems',
    label: 'The order was not sent',
    errors: Object.entries(problems).map(([field, message]) => ({ field, message })),
  }),
  Field({
    id: 'name',
    label: 'Name',
    error: problems.name,
    control: (attributes) => input({ ...attributes, name: 'name', value: 'Ada Lovelace' }),
  }),
  Field({
    id: 'email',
    label: 'Email',
    error: problems.email,
    control: (attributes) => input({ ...attributes, type: 'email', name: 'email' }),
  }),
  RadioGroup({
    id: 'delivery',
    label: 'Delivery',
    error: problems.delivery,
    options: [
      { key: 'post', label: 'By post' },
      { key: 'shop', label: 'From the shop' },
    ],
  }),
);
