/** Raises what a native control raises when a person changes it. */
export function reportChange(control: Element): void {
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Changes a control as a person would, so a form's reset undoes it. Says whether it changed. */
export function setValue(control: HTMLInputElement | HTMLSelectElement, value: string): boolean {
  if (control.value === value) return false;
  control.value = value;
  reportChange(control);
  return true;
}
