export const healthyProject = {
  'package.json': { name: 'shop', dependencies: { 'next-intl': '4.0.0' } },
  'messages/en.json': { cart: { title: 'Your cart', greeting: 'Hello {name}' } },
  'messages/de.json': { cart: { title: 'Ihr Warenkorb', greeting: 'Hallo {name}' } },
  'src/Cart.tsx': `import { useTranslations } from 'next-intl';

export function Cart({ name }) {
  const t = useTranslations('cart');
  return <h1 title={t('title')}>{t('greeting', { name })}</h1>;
}
`,
};

export const brokenProject = {
  ...healthyProject,
  'messages/de.json': { cart: { title: 'Ihr Warenkorb', greeting: 'Hallo {nombre}' } },
};

export function inFolder(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
}

export const paragraphs = (...texts) =>
  `export const Page = () => (\n  <>\n${texts.map((text) => `    <p>${text}</p>\n`).join('')}  </>\n);\n`;
