export const isXmlName = (name: string): boolean =>
  /^[a-z_:\xc0-\uffff][-.\w:\xb7\xc0-\uffff]*$/i.test(name);

export function targetNameFault(name: string): string | undefined {
  if (!name) return 'it is empty';
  if (name.startsWith('_'))
    return 'only _blank, _self, _parent and _top start with "_", as targets';
  return /[\t\n\r]/.test(name) && name.includes('<')
    ? 'it holds both "<" and a line break'
    : undefined;
}

export function isEmail(address: string): boolean {
  const [local, domain, extra] = address.split('@');
  return (
    extra === undefined &&
    /^[\w.!#$%&'*+/=?^`{|}~-]+$/.test(local!) &&
    !!domain?.split('.').every((label) => /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i.test(label))
  );
}
