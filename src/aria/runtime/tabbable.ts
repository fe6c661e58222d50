/** What Tab can reach inside `scope`, in document order. */
export function tabbables(scope: ParentNode): HTMLElement[] {
  return [...scope.querySelectorAll<HTMLElement>('*')].filter(
    (element) =>
      (element.tabIndex >= 0 || element.contentEditable === 'true') &&
      !element.matches(':disabled,[inert],[inert] *,a:not([href],[tabindex])') &&
      element.checkVisibility({ visibilityProperty: true }),
  );
}
