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
  Accordion: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeConceal,
      pieces.runtimeFolded,
      pieces.runtimeWatch,
      pieces.accordionBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.accordionStyle],
  },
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
      pieces.runtimeResync,
      pieces.runtimeControls,
      pieces.runtimeDisabled,
      pieces.runtimeKeepFocus,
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
      pieces.runtimeEvents,
      pieces.runtimeConceal,
      pieces.runtimeDirection,
      pieces.runtimeQuery,
      pieces.runtimeRoving,
      pieces.runtimeWatch,
      pieces.runtimeResync,
      pieces.carouselHeight,
      pieces.carouselBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.carouselStyle],
  },
  CheckboxGroup: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeResync,
      pieces.runtimeControls,
      pieces.runtimeWatch,
      pieces.checkboxGroupBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.checkboxGroupStyle],
  },
  Combobox: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeResync,
      pieces.runtimeControls,
      pieces.runtimeDisabled,
      pieces.runtimeKeepFocus,
      pieces.runtimeKeys,
      pieces.runtimeList,
      pieces.runtimeDirection,
      pieces.runtimeClamp,
      pieces.runtimePlace,
      pieces.runtimeTether,
      pieces.runtimePopup,
      pieces.runtimeStandIn,
      pieces.runtimeTypeAhead,
      pieces.runtimeValue,
      pieces.runtimeWatch,
      pieces.comboboxKey,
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
      pieces.runtimeResync,
      pieces.runtimeControls,
      pieces.runtimeDisabled,
      pieces.runtimeKeepFocus,
      pieces.runtimeRoving,
      pieces.runtimeValue,
      pieces.calendarDays,
      pieces.calendarMonth,
      pieces.calendarBehaviour,
      pieces.runtimeKeys,
      pieces.runtimePlace,
      pieces.runtimeTether,
      pieces.runtimePopup,
      pieces.datePickerBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.calendarStyle, pieces.datePickerStyle],
  },
  AlertDialog: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeKeepFocus,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.runtimeKeys,
      pieces.runtimeTabbable,
      pieces.dialogFocus,
      pieces.dialogScrollLock,
      pieces.dialogModal,
      pieces.dialogBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.dialogStyle],
  },
  Dialog: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeKeepFocus,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.runtimeKeys,
      pieces.runtimeTabbable,
      pieces.dialogFocus,
      pieces.dialogScrollLock,
      pieces.dialogModal,
      pieces.dialogBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.dialogStyle],
  },
  Disclosure: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeConceal,
      pieces.runtimeFolded,
      pieces.runtimeWatch,
      pieces.disclosureBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.disclosureStyle],
  },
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
      pieces.runtimeKeepFocus,
      pieces.runtimeQuery,
      pieces.runtimeRoving,
      pieces.runtimeResync,
      pieces.runtimeControls,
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
      pieces.runtimeResync,
      pieces.runtimeControls,
      pieces.runtimeDisabled,
      pieces.runtimeKeepFocus,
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
      pieces.runtimeKeys,
      pieces.runtimeClamp,
      pieces.runtimePlace,
      pieces.runtimeTether,
      pieces.runtimePopup,
      pieces.runtimeQuery,
      pieces.runtimeRoving,
      pieces.runtimeResync,
      pieces.runtimeControls,
      pieces.runtimeKeepFocus,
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
      pieces.runtimeKeys,
      pieces.runtimeClamp,
      pieces.runtimePlace,
      pieces.runtimeTether,
      pieces.runtimePopup,
      pieces.runtimeQuery,
      pieces.runtimeRoving,
      pieces.runtimeResync,
      pieces.runtimeControls,
      pieces.runtimeKeepFocus,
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
      pieces.runtimeKeys,
      pieces.runtimeClamp,
      pieces.runtimePlace,
      pieces.runtimeTether,
      pieces.runtimePopup,
      pieces.runtimeQuery,
      pieces.runtimeRoving,
      pieces.runtimeResync,
      pieces.runtimeControls,
      pieces.runtimeKeepFocus,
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
      pieces.runtimeQuery,
      pieces.runtimeResync,
      pieces.runtimeControls,
      pieces.runtimeDirection,
      pieces.runtimeDrag,
      pieces.runtimeWatch,
      pieces.multiSliderBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.multiSliderStyle],
  },
  Popover: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeDirection,
      pieces.runtimeClamp,
      pieces.runtimePlace,
      pieces.runtimeTether,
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
      pieces.runtimeResync,
      pieces.runtimeControls,
      pieces.runtimeWatch,
      pieces.sliderBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.sliderStyle],
  },
  Spinbutton: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeValue,
      pieces.runtimeWatch,
      pieces.spinbuttonBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.spinbuttonStyle],
  },
  Switch: { script: [], styles: [pieces.sharedStyle, pieces.switchStyle] },
  Table: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeKeepFocus,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.tableBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.tableStyle],
  },
  Tabs: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeConceal,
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
      pieces.runtimeResync,
      pieces.runtimeControls,
      pieces.runtimeWatch,
      pieces.toggleButtonBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.toggleButtonStyle],
  },
  Toolbar: {
    script: [
      pieces.runtimeDirection,
      pieces.runtimeResync,
      pieces.runtimeDisabled,
      pieces.runtimeEvents,
      pieces.runtimeQuery,
      pieces.runtimeRoving,
      pieces.runtimeControls,
      pieces.runtimeKeepFocus,
      pieces.runtimeTabStop,
      pieces.runtimeWatch,
      pieces.toolbarBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.toolbarStyle],
  },
  Tooltip: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeClamp,
      pieces.runtimePlace,
      pieces.runtimeQuery,
      pieces.runtimeTether,
      pieces.runtimeWatch,
      pieces.tooltipBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.tooltipStyle],
  },
  TreeView: {
    script: [
      pieces.runtimeEvents,
      pieces.runtimeConceal,
      pieces.runtimeDirection,
      pieces.runtimeQuery,
      pieces.runtimeList,
      pieces.runtimeResync,
      pieces.runtimeControls,
      pieces.runtimeDisabled,
      pieces.runtimeKeepFocus,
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
      pieces.runtimeKeepFocus,
      pieces.runtimeQuery,
      pieces.runtimeRoving,
      pieces.runtimeResync,
      pieces.runtimeControls,
      pieces.runtimeSelection,
      pieces.runtimeValue,
      pieces.gridRows,
      pieces.gridNavigation,
      pieces.gridBehaviour,
      pieces.runtimeConceal,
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
      pieces.runtimeConceal,
      pieces.runtimeDrag,
      pieces.runtimeKeepFocus,
      pieces.runtimeQuery,
      pieces.runtimeWatch,
      pieces.windowSplitterBehaviour,
    ],
    styles: [pieces.sharedStyle, pieces.windowSplitterStyle],
  },
};
