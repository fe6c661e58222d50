// Two panes, and a bar that resizes them. Enter or a double click collapses the first.
import { p } from 'tagwright';
import { WindowSplitter } from 'tagwright/aria';

export default [
  WindowSplitter({
    id: 'book',
    label: 'Contents',
    value: 35,
    min: 20,
    max: 70,
    primary: [p('Setting out'), p('The crossing'), p('Home again')],
    secondary: p('We left before dawn, while the harbour was still asleep.'),
  }),
  WindowSplitter({
    id: 'editor',
    label: 'Draft',
    orientation: 'horizontal',
    value: 60,
    primary: p('The draft goes here.'),
    secondary: p('The preview goes here.'),
  }),
];
