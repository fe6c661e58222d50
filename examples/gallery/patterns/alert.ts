// A message that screen readers speak at once, without moving focus.
import { strong } from 'tagwright';
import { Alert } from 'tagwright/aria';

export default [
  Alert({ content: 'A new version is ready. Reload to use it.' }),
  Alert({ tone: 'success', content: 'Your changes were saved.' }),
  Alert({ tone: 'warning', content: 'You will be signed out in two minutes.' }),
  Alert({ tone: 'error', content: [strong('The card was declined.'), ' Try another one.'] }),
];
