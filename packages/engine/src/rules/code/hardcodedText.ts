import { isLocaleModule, isServerCode, isTooling, mayBeForDevelopers } from '../../discovery/pathKinds.ts';
import { Certainty } from '../../linking/values.ts';
import type { FileFacts, HardcodedText } from '../../scanners/facts.ts';
import { excerpt } from '../../text/phrasing.ts';
import type { Problem, Project, ProjectRule } from '../Rule.ts';
import { createNameCheck } from './createNameCheck.ts';

const SERVER_PACKAGE = /^(?:node:|(?:server-only|express|fastify|koa|drizzle-orm|@prisma\/client)$)/;

type Describe = (text: string, holder: string) => string;

const DESCRIPTIONS: [HardcodedText['rule'], Describe][] = [
  ['hardcoded-jsx', (text) => `${text} is shown without being translated.`],
  ['hardcoded-attribute', (text, holder) => `The ${holder} attribute shows ${text} without translating it.`],
  ['hardcoded-template', (text, holder) => `${holder}() shows ${text} without translating it.`],
  ['hardcoded-constant', (text, holder) => `${holder} holds ${text}, which is not translated.`],
  [
    'locale-ternary',
    (text, holder) => `${text} is chosen by comparing ${holder}, so no further language can translate it.`,
  ],
];

/** The scanners find the candidates. These rules drop the ones that the rest of the project explains. */
export const hardcodedText: ProjectRule[] = DESCRIPTIONS.map(([id, describe]) => ({
  id,
  check: (project) => findHardcoded(project, id, describe),
}));

function* findHardcoded(
  project: Project,
  rule: HardcodedText['rule'],
  describe: Describe,
): Iterable<Problem> {
  const readsAsName = createNameCheck(project.catalog);
  for (const module of project.modules) {
    if (module.hardcoded.length === 0 || isLocaleModule(module.path)) continue;
    if (isTooling(module.path) || (rule === 'hardcoded-constant' && runsOnServer(module))) continue;
    const isInternal = mayBeForDevelopers(module.path);
    for (const { rule: found, text, holder, offset } of module.hardcoded) {
      if (found !== rule || project.isUniversal(text)) continue;
      if (project.runtime.isTranslated?.({ rule, text, holder, offset }, module)) continue;
      // Where keys are sentences, a label in a table or a prop is a key that is translated later.
      if (rule !== 'hardcoded-jsx' && isTranslatedLater(project, text)) continue;
      const severity =
        isInternal ||
        mayBeName({ rule, text, holder }) ||
        readsAsName(text) ||
        quotesValue(module, text, holder)
          ? 'info'
          : 'warning';
      yield { rule, severity, message: describe(excerpt(text), holder), at: { module, offset }, text };
    }
  }
}

function runsOnServer({ path, imports }: FileFacts): boolean {
  return isServerCode(path) || (/\.[cm]?[jt]s$/.test(path) && imports.some((it) => SERVER_PACKAGE.test(it)));
}

function isTranslatedLater({ catalog, usage }: Project, text: string): boolean {
  if (usage.isPassedAsKey(text)) return true;
  const uses = [...catalog.namespaces].flatMap((namespace) => usage.usesOf(catalog.find(namespace, text)));
  return uses.some(({ certainty }) => certainty !== Certainty.direct);
}

/** `<strong>record</strong>`, where the code around it has a value or a key of that name. */
function quotesValue({ strings }: FileFacts, text: string, holder: string): boolean {
  if (!/^(?:b|strong)$/.test(holder) || !/^[a-z]+$/.test(text)) return false;
  return strings.some((string) => string === text || string.endsWith(`.${text}`));
}

/** Tables of one-word labels, and the alt text of logos, are as often names of products as words to translate. */
function mayBeName({ rule, text, holder }: Omit<HardcodedText, 'offset'>): boolean {
  return (rule === 'hardcoded-constant' || holder === 'alt') && /^[A-Z][a-z]+$/.test(text);
}
