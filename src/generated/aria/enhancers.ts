// Generated from src/aria by `npm run generate:patterns`. Do not edit.
export { enhanceCheckboxGroup } from '../../aria/checkbox-group/behaviour.js';
export { enhanceDialog } from '../../aria/dialog/behaviour.js';
export { enhanceFeed } from '../../aria/feed/behaviour.js';
export { enhanceSlider } from '../../aria/slider/behaviour.js';
export { enhanceSpinbutton } from '../../aria/spinbutton/behaviour.js';
export { enhanceTable } from '../../aria/table/behaviour.js';
export { enhanceTabs } from '../../aria/tabs/behaviour.js';
export { enhanceToggleButton } from '../../aria/toggle-button/behaviour.js';
export { enhanceTooltip } from '../../aria/tooltip/behaviour.js';
