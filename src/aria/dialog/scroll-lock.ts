/** Keeps the page from scrolling, and returns what lets it scroll again. */
export function lockScroll(): () => void {
  const page = document.documentElement;
  // The body's overflow is the page's, unless the root has one. Taking it over would lose the place.
  const scroller = getComputedStyle(page).overflow === 'visible' ? 'body' : 'html';
  const gutter = innerWidth > page.clientWidth ? 'html{scrollbar-gutter:stable}' : '';
  // Unlike an attribute, a sheet is neither undone by a morph nor kept in a history snapshot.
  const sheet = new CSSStyleSheet({ media: 'screen' });
  sheet.replaceSync(`${scroller}{overflow:hidden!important}${gutter}`);
  document.adoptedStyleSheets.push(sheet);
  return () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}
