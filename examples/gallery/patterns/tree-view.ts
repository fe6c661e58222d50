// Nested items that fold and can be selected. Without JavaScript, every branch is open.
import { TreeView, type TreeItem } from 'tagwright/aria';

const entry = (label: string, ...items: TreeItem[]): TreeItem => ({ key: label, label, items });

export default TreeView({
  id: 'files',
  label: 'Files',
  selected: 'Lisbon.jpg',
  items: [
    entry('Documents', entry('Budget.ods'), entry('Letters', entry('Landlord.odt'))),
    entry('Photos', entry('Trips', entry('Lisbon.jpg'), entry('Oslo.jpg')), entry('Garden.jpg')),
    entry('Notes.txt'),
  ],
});
