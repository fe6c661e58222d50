// Headed sections that open one at a time, built on details and summary.
import { p } from 'tagwright';
import { Accordion } from 'tagwright/aria';

export default Accordion({
  id: 'questions',
  label: 'Questions',
  open: 'delivery',
  sections: [
    { key: 'delivery', heading: 'When will it arrive?', panel: p('In two to four working days.') },
    { key: 'returns', heading: 'Can I send it back?', panel: p('Yes, within 30 days.') },
    { key: 'repairs', heading: 'Do you do repairs?', panel: p('For five years, at no cost.') },
  ],
});
