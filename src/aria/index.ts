export type { PatternName } from '../generated/aria/patterns.js';
export { patternScript, patternStyles, type InlineOptions } from './inline.js';

export { Accordion, type AccordionProps } from './accordion/markup.js';
export { Alert, type AlertProps } from './alert/markup.js';
export { Breadcrumb, type BreadcrumbProps } from './breadcrumb/markup.js';
export { CheckboxGroup, type CheckboxGroupProps } from './checkbox-group/markup.js';
export { AlertDialog, Dialog, type AlertDialogProps, type DialogProps } from './dialog/markup.js';
export { Disclosure, type DisclosureProps } from './disclosure/markup.js';
export { Feed, FeedArticle, type FeedArticleProps, type FeedProps } from './feed/markup.js';
export { Field, type FieldProps } from './field/markup.js';
export { RadioGroup, type RadioGroupProps } from './radio-group/markup.js';
export { Slider, type SliderProps } from './slider/markup.js';
export { Spinbutton, type SpinbuttonProps } from './spinbutton/markup.js';
export { Switch, type SwitchProps } from './switch/markup.js';
export { Table, type TableProps } from './table/markup.js';
export { Tabs, type TabsProps } from './tabs/markup.js';
export { ToggleButton, type ToggleButtonProps } from './toggle-button/markup.js';
export { Tooltip, type TooltipProps } from './tooltip/markup.js';
