// The trail of pages that leads to this one.
import { Breadcrumb } from 'tagwright/aria';

export default Breadcrumb({
  label: 'Breadcrumb',
  items: [
    { label: 'Tagwright', href: 'index.html' },
    { label: 'Patterns', href: 'index.html' },
    { label: 'Breadcrumb', href: 'breadcrumb.html' },
  ],
});
