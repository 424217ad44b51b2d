/**
 * The HTML as it stands, with shadow roots, and with what styles hide marked as hidden.
 * It runs in the page, so it may use nothing from outside itself.
 */
export function serializePage(maxLength: number): string | undefined {
  const shadowRoots: ShadowRoot[] = [];
  const hidden: Element[] = [];
  function visit(root: ParentNode): void {
    for (const element of root.querySelectorAll('*')) {
      const { display, visibility } = getComputedStyle(element);
      if (element.closest('head')) continue;
      if (display === 'none' || visibility === 'hidden') hidden.push(element);
      if (!element.shadowRoot) continue;
      shadowRoots.push(element.shadowRoot);
      visit(element.shadowRoot);
    }
  }
  visit(document);
  for (const element of hidden) element.setAttribute('hidden', '');
  const { lang } = document.documentElement;
  const html = `<html lang="${encodeURIComponent(lang)}">${document.documentElement.getHTML({ shadowRoots })}</html>`;
  return html.length > maxLength ? undefined : html;
}
