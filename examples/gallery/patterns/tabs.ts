// Panels shown one at a time. Without JavaScript, the tabs are links to them.
import { p } from 'tagwright';
import { Tabs } from 'tagwright/aria';

export default [
  Tabs({
    id: 'account',
    label: 'Account',
    tabs: [
      { key: 'profile', label: 'Profile', panel: p('Your name, photo and time zone.') },
      { key: 'billing', label: 'Billing', panel: p('Cards, invoices and your plan.') },
      { key: 'security', label: 'Security', panel: p('Passkeys and signed-in devices.') },
      { key: 'team', label: 'Team', panel: p('Members and roles.'), disabled: true },
    ],
  }),
  Tabs({
    id: 'reports',
    label: 'Reports',
    orientation: 'vertical',
    activation: 'manual',
    selected: 'week',
    tabs: [
      { key: 'day', label: 'Today', panel: p('14 orders so far.') },
      { key: 'week', label: 'This week', panel: p('96 orders. Arrows move; Enter selects.') },
      { key: 'year', label: 'This year', panel: p('4,810 orders.') },
    ],
  }),
];
