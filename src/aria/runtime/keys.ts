/** Whether the key is Tab, with or without Shift. WebKitGTK gives Shift+Tab no `key`. */
export function isTab({ key, code }: KeyboardEvent): boolean {
  return key === 'Tab' || (key === 'Unidentified' && code === 'Tab');
}
