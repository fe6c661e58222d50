// The main paths through the form controls, as the gallery has them.
import { form } from 'tagwright';
import { expect, test } from 'vitest';
import calendar from '../../examples/gallery/patterns/calendar.js';
import checkboxGroup from '../../examples/gallery/patterns/checkbox-group.js';
import combobox from '../../examples/gallery/patterns/combobox.js';
import datePicker from '../../examples/gallery/patterns/date-picker.js';
import field from '../../examples/gallery/patterns/field.js';
import listbox from '../../examples/gallery/patterns/listbox.js';
import multiSlider from '../../examples/gallery/patterns/multi-slider.js';
import radioGroup from '../../examples/gallery/patterns/radio-group.js';
import slider from '../../examples/gallery/patterns/slider.js';
import spinbutton from '../../examples/gallery/patterns/spinbutton.js';
import switches from '../../examples/gallery/patterns/switch.js';
import toggleButton from '../../examples/gallery/patterns/toggle-button.js';
import { useEngine } from './support/open.js';

const open = useEngine();

test('Field: Tab and a click on the label reach the control', async () => {
  const page = await open(form(field));
  await page.keys(['Tab', 'textbox "Email" invalid'], ['Tab', 'combobox "Topic" = An order']);
  await page.click('label "Message"');
  await page.type('hello');
  await expect.poll(page.submitted).toBe('email=&topic=An+order&message=hello');
});

test('Switch: Space and a click flip it', async () => {
  const page = await open(form(switches));
  await page.keys(
    ['Tab', 'switch "Weekly summary" checked'],
    ['Space', 'switch "Weekly summary"'],
    ['Tab', 'switch "Sounds"'],
    ['Tab', 'button "After"'],
  );
  await page.click('label "Sounds"');
  await expect.poll(page.submitted).toBe('sounds=on');
});

test('ToggleButton: Space, Enter and a click flip it', async () => {
  const page = await open(form(toggleButton));
  await page.keys(
    ['Tab', 'button "Shuffle" pressed'],
    ['Space', 'button "Shuffle"'],
    ['Enter', 'button "Shuffle" pressed'],
  );
  await page.click('label "Repeat"');
  await expect.poll(page.submitted).toBe('shuffle=on&repeat=on');
  expect(await page.shown('button "Repeat"')).toEqual(['button "Repeat" pressed']);
});

test('CheckboxGroup: the first box checks all, and follows the others', async () => {
  const page = await open(form(checkboxGroup));
  await page.keys(
    ['Tab', 'checkbox "Select all" mixed'],
    ['Space', 'checkbox "Select all" checked'],
    ['Tab', 'checkbox "Replies" checked'],
    ['Space', 'checkbox "Replies"'],
    ['Shift+Tab', 'checkbox "Select all" mixed'],
  );
  await page.click('label "Mentions"');
  await expect.poll(page.submitted).toBe('notify=releases');
});

test('RadioGroup: it is one stop, in which arrows select', async () => {
  const page = await open(form(radioGroup));
  await page.keys(
    ['Tab', 'radio "Standard, 2 to 4 days" checked'],
    ['ArrowDown', 'radio "Express, tomorrow" checked'],
    ['Tab', 'radio "Yes"'],
    ['Space', 'radio "Yes" checked'],
    ['Tab', 'button "After"'],
  );
  await page.click('label "No"');
  await expect.poll(page.submitted).toBe('delivery=express&gift=no');
});

test('Slider: keys and a drag move it, and its text follows', async () => {
  const page = await open(form(slider));
  await page.keys(
    ['Tab', 'slider "Volume" = 40%'],
    ['ArrowRight', 'slider "Volume" = 41%'],
    ['PageUp', 'slider "Volume" = 51%'],
    ['End', 'slider "Volume" = 100%'],
    ['Tab', 'slider "Temperature" = 21.5 °C'],
    ['ArrowDown', 'slider "Temperature" = 21 °C'],
  );
  await page.drag(await page.pointOn('#volume', 0.99), await page.pointOn('#volume', 0.005));
  await expect.poll(page.submitted).toBe('volume=0&heat=21');
  expect(await page.evaluate(() => document.forms[0]!.innerText)).toMatch(/^Volume\s+0%/);
});

test('MultiSlider: no thumb passes another, by key or by drag', async () => {
  const page = await open(form(multiSlider));
  await page.keys(
    ['Tab', 'slider "Lowest price" = €120'],
    ['ArrowRight', 'slider "Lowest price" = €130'],
    ['End', 'slider "Lowest price" = €380'],
    ['Home', 'slider "Lowest price" = €0'],
    ['Tab', 'slider "Highest price" = €380'],
    ['ArrowLeft', 'slider "Highest price" = €370'],
  );
  const track = '#price .tgw-multi-slider-track';
  await page.click(await page.pointOn(track, 0.2));
  await expect.poll(page.focused).toBe('slider "Lowest price" = €100');
  await page.drag(await page.pointOn(track, 0.2), await page.pointOn(track, 0.95));
  await expect.poll(page.submitted).toMatch(/^from=370&to=370&/);
});

test('Spinbutton: keys and its buttons step within the bounds', async () => {
  const page = await open(form(spinbutton));
  await page.keys(
    ['Tab', 'spinbutton "Guests" = 2'],
    ['ArrowUp', 'spinbutton "Guests" = 3'],
    ['PageUp', 'spinbutton "Guests" = 12'],
    ['Home', 'spinbutton "Guests" = 1'],
    ['Tab', 'button "After"'],
  );
  await page.doubleClick('button "Increase"');
  await expect.poll(page.submitted).toBe('guests=3');
  await page.click('button "Decrease"');
  await expect.poll(page.submitted).toBe('guests=2');
});

test('Listbox: keys and clicks select one or several', async () => {
  const page = await open(form(listbox));
  await page.keys(
    ['Tab', 'option "Express" selected'],
    ['ArrowUp', 'option "Standard" selected'],
    ['End', 'option "Express" selected'],
    ['Tab', 'option "Mozzarella" selected'],
    ['Space', 'option "Mozzarella"'],
    ['p', 'option "Peppers"'],
    ['Shift+ArrowDown', 'option "Spinach" selected'],
    ['Tab', 'button "After"'],
  );
  expect(await page.submitted()).toBe('delivery=express&toppings=Olives&toppings=Spinach');
  await page.click('option "Standard"');
  await page.click('option "Mozzarella"');
  await page.click('option "Olives"', 'Shift');
  await expect
    .poll(page.submitted)
    .toBe(
      'delivery=standard&toppings=Mozzarella&toppings=Gorgonzola&toppings=Olives&toppings=Spinach',
    );
});

test('Combobox, select-only: keys and clicks choose, and Escape keeps the value', async () => {
  const page = await open(form(combobox));
  await page.keys(
    ['Tab', 'combobox "Priority" = Normal'],
    ['ArrowDown', 'combobox "Priority" = Normal expanded > option "Normal" selected'],
    ['ArrowDown', 'combobox "Priority" = Normal expanded > option "High" selected'],
    ['Escape', 'combobox "Priority" = Normal'],
    ['u', 'combobox "Priority" = Normal expanded > option "Urgent" selected'],
    ['Enter', 'combobox "Priority" = Urgent'],
    ['Space', 'combobox "Priority" = Urgent expanded > option "Urgent" selected'],
    ['ArrowUp', 'combobox "Priority" = Urgent expanded > option "High" selected'],
    ['Tab', 'combobox "City"'],
  );
  expect(await page.submitted()).toBe('priority=High&city=');
  await page.click('combobox "Priority"');
  await page.click('option "Low"');
  await expect.poll(page.focused).toBe('combobox "Priority" = Low');
});

test('Combobox, editable: typing filters, and keys and clicks choose', async () => {
  const page = await open(form(combobox));
  await page.click('combobox "City"');
  await page.type('mo');
  await expect.poll(() => page.tree('option')).toEqual(['option "Malmö"', 'option "Montréal"']);
  await page.keys(
    ['ArrowUp', 'combobox "City" = mo expanded > option "Montréal" selected'],
    ['Enter', 'combobox "City" = Montréal'],
  );
  await page.press('Control+a', 'Backspace', 'l');
  await page.click('option "Lisbon"');
  await expect.poll(page.focused).toBe('combobox "City" = Lisbon');
  expect(await page.submitted()).toBe('priority=Normal&city=Lisbon');
});

test('Calendar: keys move by day, week and month; Enter and a click choose', async () => {
  const page = await open(form(calendar));
  await page.focus('cell "Thursday, March 18, 2027"');
  await page.keys(
    ['ArrowRight', 'cell "Friday, March 19, 2027"'],
    ['ArrowDown', 'cell "Friday, March 26, 2027"'],
    ['PageDown', 'cell "Monday, April 26, 2027"'],
    ['End', 'cell "Saturday, May 1, 2027"'],
    ['Shift+PageUp', 'cell "Thursday, March 4, 2027"'],
    ['Enter', 'cell "Thursday, March 4, 2027" selected'],
  );
  await page.click('button "Next month"');
  await page.click('cell "Friday, April 9, 2027"');
  await expect.poll(page.submitted).toBe('visit=2027-04-09&persian=');
});

test('DatePicker: its calendar opens, keeps Tab inside, and hands back a date', async () => {
  const page = await open(datePicker);
  const choose = 'button "Choose date Arrival"';
  await page.focus('#arrival');
  await page.keys(
    ['Alt+ArrowDown', 'cell "Friday, May 14, 2027" selected'],
    ['Tab', 'button "Previous year"'],
    ['Shift+Tab', 'cell "Friday, May 14, 2027" selected'],
    ['ArrowLeft', 'cell "Thursday, May 13, 2027"'],
    ['Enter', 'button "Choose date Arrival"'],
    ['Space', 'cell "Thursday, May 13, 2027" selected'],
    ['Escape', 'button "Choose date Arrival"'],
  );
  expect(await page.submitted()).toBe('arrival=2027-05-13&departure=');
  await page.click(choose);
  await page.click('cell "Monday, May 3, 2027"');
  await expect.poll(page.submitted).toBe('arrival=2027-05-03&departure=');
  await page.click(choose);
  await page.click({ x: 700, y: 550 });
  await expect.poll(() => page.tree('grid')).toEqual([]);
});

test("a group's label has a gap under it, and a MultiSlider's value beside it", async () => {
  const page = await open([radioGroup, multiSlider]);
  const [label, list] = [await page.box('#gift legend'), await page.box('#gift .tgw-choices')];
  expect(list.top - label.bottom).toBeCloseTo(6, 0);
  const value = await page.box('#price .tgw-multi-slider-value');
  expect(value.top).toBeCloseTo((await page.box('#price legend')).top, 0);
});

test('the checkbox that covers a disabled ToggleButton is clear', async () => {
  const page = await open(toggleButton);
  const fill = () => getComputedStyle(document.querySelector('input:disabled')!).backgroundColor;
  expect(await page.evaluate(fill)).toBe('rgba(0, 0, 0, 0)');
});
