// Generated from src/aria by `npm run generate:patterns`. Do not edit.
import * as pieces from './pieces.js';

export type PatternName =
  | 'Accordion'
  | 'Alert'
  | 'Breadcrumb'
  | 'CheckboxGroup'
  | 'AlertDialog'
  | 'Dialog'
  | 'Disclosure'
  | 'Feed'
  | 'FeedArticle'
  | 'Field'
  | 'RadioGroup'
  | 'Slider'
  | 'Spinbutton'
  | 'Switch'
  | 'Table'
  | 'Tabs'
  | 'ToggleButton'
  | 'Tooltip';

export const patterns: Record<PatternName, { script: string[]; styles: string[] }> = {
  Accordion: { script: [], styles: [pieces.sharedStyle, pieces.accordionStyle] },
  Alert: { script: [], styles: [pieces.sharedStyle, pieces.alertStyle] },
  Breadcrumb: { script: [], styles: [pieces.sharedStyle, pieces.breadcrumbStyle] },
  CheckboxGroup: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.checkboxGroupBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.checkboxGroupStyle],
  },
  AlertDialog: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeTabbable,
      pieces.runtimeWatch,
      pieces.dialogBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.dialogStyle],
  },
  Dialog: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeTabbable,
      pieces.runtimeWatch,
      pieces.dialogBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.dialogStyle],
  },
  Disclosure: { script: [], styles: [pieces.sharedStyle, pieces.disclosureStyle] },
  Feed: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeTabbable,
      pieces.runtimeWatch,
      pieces.feedBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.feedStyle],
  },
  FeedArticle: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeTabbable,
      pieces.runtimeWatch,
      pieces.feedBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.feedStyle],
  },
  Field: { script: [], styles: [pieces.sharedStyle, pieces.fieldStyle] },
  RadioGroup: { script: [], styles: [pieces.sharedStyle, pieces.radioGroupStyle] },
  Slider: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.sliderBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.sliderStyle],
  },
  Spinbutton: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.spinbuttonBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.spinbuttonStyle],
  },
  Switch: { script: [], styles: [pieces.sharedStyle, pieces.switchStyle] },
  Table: {
    script: [pieces.runtimeEvents, pieces.runtimeQuery, pieces.runtimeWatch, pieces.tableBehaviour],
    styles: [pieces.sharedStyle, pieces.tableStyle],
  },
  Tabs: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeDirection,
      pieces.runtimeRoving,
      pieces.runtimeWatch,
      pieces.tabsBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.tabsStyle],
  },
  ToggleButton: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.toggleButtonBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.toggleButtonStyle],
  },
  Tooltip: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimePlace,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.tooltipBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.tooltipStyle],
  },
};
