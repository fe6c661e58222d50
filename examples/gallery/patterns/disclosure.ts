// Content that a button shows and hides.
import { p } from 'tagwright';
import { Disclosure } from 'tagwright/aria';

export default [
  Disclosure({ label: 'Where is my order number?', content: p('At the top of your receipt.') }),
  Disclosure({ label: 'Why we ask', content: p('It lets us find your parcel.'), open: true }),
];
