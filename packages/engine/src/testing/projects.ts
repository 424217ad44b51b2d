import { type DoctorOptions, memorySource, runDoctor } from '../index.ts';

/** Objects are saved as JSON. */
export type Files = Record<string, string | Uint8Array | object>;

export function sourceOf(files: Files) {
  const save = (content: Files[string]) =>
    typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content, null, 2);
  return memorySource(Object.fromEntries(Object.entries(files).map(([path, it]) => [path, save(it)])));
}

export const NEXT_INTL: Files = { 'package.json': { name: 'app', dependencies: { 'next-intl': '^4' } } };
export const I18NEXT: Files = {
  'package.json': { name: 'app', dependencies: { i18next: '^25', 'react-i18next': '^15' } },
};

export function doctor(files: Files, options?: DoctorOptions) {
  return runDoctor(sourceOf(files), options);
}

/** One sorted line per finding: "error missing-keys de home.title". */
export async function findingsOf(files: Files, options?: DoctorOptions) {
  const { report } = await doctor(files, options);
  return report.findings
    .map(({ severity, rule, locale, key, text }) =>
      [severity, rule, locale, key, text].filter(Boolean).join(' '),
    )
    .toSorted();
}

/** Nested messages for dotted keys. */
export function messagesFor(keys: string[], text = 'Text') {
  const tree: Record<string, unknown> = {};
  for (const key of keys) {
    const path = key.split('.');
    const group = path.slice(0, -1).reduce((node, name) => (node[name] ??= {}) as typeof tree, tree);
    group[path.at(-1)!] = text;
  }
  return tree;
}

export function nextIntlComponent(body: string) {
  return `import { useTranslations } from 'next-intl';
export default function Page(props) {
  const t = useTranslations();
  ${body}
}`;
}

export function i18nextComponent(body: string) {
  return `import { Trans, useTranslation } from 'react-i18next';
export default function Page(props) {
  const { t } = useTranslation();
  ${body}
}`;
}
