import type { TiedApp } from '../doctor/tieApps.ts';
import { packagesOf } from '../libraries/registry.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { describeI18next } from './describeI18next.ts';
import { printMessagesType, type SourceText } from './printMessagesType.ts';

export type { SourceText };

export const DECLARATIONS_HEADER = '// Written by `localens types`. Do not edit it: run that again.';

export interface Declarations {
  text: string;
  /** The libraries whose keys it types. With none, it only exports `Messages`. */
  modules: string[];
}

/** A declaration file that makes a wrong key or a missing argument a type error in an app. */
export function printDeclarations(
  source: FileSource,
  app: TiedApp,
  texts: readonly SourceText[],
): Declarations {
  const modules = modulesOf(app);
  const augmentations = modules.map((name) => {
    const [target, members] =
      name === 'i18next'
        ? ['CustomTypeOptions', describeI18next(source, app, texts)]
        : ['AppConfig', ['Messages: Messages;']];
    const body = members.map((member) => `    ${member}\n`).join('');
    return `declare module "${name}" {\n  interface ${target} {\n${body}  }\n}`;
  });
  // A formatter's changes would make the file stale.
  const statements = [...augmentations, `export type Messages = ${printMessagesType(texts)};`].map(
    (statement) => `// prettier-ignore\n${statement}\n`,
  );
  return { text: [`${DECLARATIONS_HEADER}\n/* eslint-disable */\n`, ...statements].join('\n'), modules };
}

function modulesOf({ app: { dependencies }, opened: { library } }: TiedApp): string[] {
  const declared = ['next-intl', 'use-intl', 'i18next'].filter((name) => dependencies.has(name));
  if (declared.length > 0) return declared;
  if (library === 'i18next' || packagesOf('i18next').some((name) => dependencies.has(name)))
    return ['i18next'];
  return library === 'next-intl' || dependencies.has('@localens/sdk') ? ['use-intl'] : [];
}
