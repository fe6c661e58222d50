// Generated from src/aria by `npm run generate:patterns`. Do not edit.
import * as pieces from './pieces.js';

export type PatternName =
  | 'Accordion'
  | 'Alert'
  | 'Breadcrumb'
  | 'Calendar'
  | 'Carousel'
  | 'CheckboxGroup'
  | 'Combobox'
  | 'DatePicker'
  | 'AlertDialog'
  | 'Dialog'
  | 'Disclosure'
  | 'ErrorSummary'
  | 'Feed'
  | 'FeedArticle'
  | 'Field'
  | 'Grid'
  | 'Listbox'
  | 'Menu'
  | 'MenuButton'
  | 'Menubar'
  | 'MultiSlider'
  | 'Popover'
  | 'RadioGroup'
  | 'Slider'
  | 'Spinbutton'
  | 'Switch'
  | 'Table'
  | 'Tabs'
  | 'Toast'
  | 'ToastMessage'
  | 'ToggleButton'
  | 'Toolbar'
  | 'Tooltip'
  | 'TreeView'
  | 'Treegrid'
  | 'WindowSplitter';

export const patterns: Record<PatternName, { script: string[]; styles: string[] }> = {
  Accordion: { script: [], styles: [pieces.sharedStyle, pieces.accordionStyle] },
  Alert: { script: [], styles: [pieces.sharedStyle, pieces.alertStyle] },
  Breadcrumb: { script: [], styles: [pieces.sharedStyle, pieces.breadcrumbStyle] },
  Calendar: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.runtimeDirection,
      pieces.runtimeCells,
      pieces.runtimeClamp,
      pieces.runtimeRoving,
      pieces.runtimeValue,
      pieces.calendarDays,
      pieces.calendarMonth,
      pieces.calendarBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.calendarStyle],
  },
  Carousel: {
    script: [
      pieces.runtimeDirection,
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeRoving,
      pieces.runtimeWatch,
      pieces.carouselBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.carouselStyle],
  },
  CheckboxGroup: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.checkboxGroupBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.checkboxGroupStyle],
  },
  Combobox: {
    script: [
      pieces.runtimeDisabled,
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeList,
      pieces.runtimeDirection,
      pieces.runtimePlace,
      pieces.runtimePopup,
      pieces.runtimeStandIn,
      pieces.runtimeTypeAhead,
      pieces.runtimeValue,
      pieces.runtimeWatch,
      pieces.comboboxSource,
      pieces.comboboxBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.comboboxStyle],
  },
  DatePicker: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.runtimeDirection,
      pieces.runtimeCells,
      pieces.runtimeClamp,
      pieces.runtimeRoving,
      pieces.runtimeValue,
      pieces.calendarDays,
      pieces.calendarMonth,
      pieces.calendarBehaviour,
      pieces.runtimePlace,
      pieces.runtimePopup,
      pieces.datePickerBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.calendarStyle, pieces.datePickerStyle],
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
  ErrorSummary: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeTabbable,
      pieces.runtimeWatch,
      pieces.errorSummaryBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.errorSummaryStyle],
  },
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
  Grid: {
    script: [
      pieces.runtimeWatch,
      pieces.runtimeDirection,
      pieces.runtimeCells,
      pieces.runtimeClamp,
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeRoving,
      pieces.runtimeSelection,
      pieces.runtimeValue,
      pieces.gridRows,
      pieces.gridNavigation,
      pieces.gridBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.gridStyle],
  },
  Listbox: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeList,
      pieces.runtimeDisabled,
      pieces.runtimeSelection,
      pieces.runtimeStandIn,
      pieces.runtimeValue,
      pieces.runtimeSelectable,
      pieces.runtimeTypeAhead,
      pieces.runtimeWatch,
      pieces.listboxBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.listboxStyle],
  },
  Menu: {
    script: [
      pieces.runtimeDirection,
      pieces.runtimeEvents,
      pieces.runtimePlace,
      pieces.runtimePopup,
      pieces.runtimeQuery,
      pieces.runtimeRoving,
      pieces.runtimeTabStop,
      pieces.runtimeTypeAhead,
      pieces.runtimeWatch,
      pieces.menuBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.menuStyle],
  },
  MenuButton: {
    script: [
      pieces.runtimeDirection,
      pieces.runtimeEvents,
      pieces.runtimePlace,
      pieces.runtimePopup,
      pieces.runtimeQuery,
      pieces.runtimeRoving,
      pieces.runtimeTabStop,
      pieces.runtimeTypeAhead,
      pieces.runtimeWatch,
      pieces.menuBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.menuStyle],
  },
  Menubar: {
    script: [
      pieces.runtimeDirection,
      pieces.runtimeEvents,
      pieces.runtimePlace,
      pieces.runtimePopup,
      pieces.runtimeQuery,
      pieces.runtimeRoving,
      pieces.runtimeTabStop,
      pieces.runtimeTypeAhead,
      pieces.runtimeWatch,
      pieces.menuBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.menuStyle],
  },
  MultiSlider: {
    script: [
      pieces.runtimeClamp,
      pieces.runtimeEvents,
      pieces.runtimeDirection,
      pieces.runtimeDrag,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.multiSliderBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.multiSliderStyle],
  },
  Popover: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeDirection,
      pieces.runtimePlace,
      pieces.runtimePopup,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.popoverBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.popoverStyle],
  },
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
  Toast: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.toastAboveModals,
      pieces.toastBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.toastStyle],
  },
  ToastMessage: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.toastAboveModals,
      pieces.toastBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.toastStyle],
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
  Toolbar: {
    script: [
      pieces.runtimeDirection,
      pieces.runtimeDisabled,
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeRoving,
      pieces.runtimeTabStop,
      pieces.runtimeWatch,
      pieces.toolbarBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.toolbarStyle],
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
  TreeView: {
    script: [
      pieces.runtimeDirection,
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeList,
      pieces.runtimeDisabled,
      pieces.runtimeSelection,
      pieces.runtimeStandIn,
      pieces.runtimeValue,
      pieces.runtimeSelectable,
      pieces.runtimeTypeAhead,
      pieces.runtimeWatch,
      pieces.treeViewBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.treeViewStyle],
  },
  Treegrid: {
    script: [
      pieces.runtimeWatch,
      pieces.runtimeDirection,
      pieces.runtimeCells,
      pieces.runtimeClamp,
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeRoving,
      pieces.runtimeSelection,
      pieces.runtimeValue,
      pieces.gridRows,
      pieces.gridNavigation,
      pieces.gridBehaviour,
      pieces.treegridBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.gridStyle, pieces.treegridStyle],
  },
  WindowSplitter: {
    script: [
      pieces.runtimeDirection,
      pieces.runtimeCells,
      pieces.runtimeClamp,
      pieces.runtimeEvents,
      pieces.runtimeDrag,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.windowSplitterBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.windowSplitterStyle],
  },
};
