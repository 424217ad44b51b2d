import { isLocaleModule, isServerCode, isTooling, mayBeForDevelopers } from '../../discovery/pathKinds.ts';
import { Certainty } from '../../linking/values.ts';
import type { FileFacts, HardcodedText } from '../../scanners/facts.ts';
import { excerpt } from '../../text/phrasing.ts';
import type { Problem, Project, ProjectRule } from '../Rule.ts';
import { createLogCheck } from './createLogCheck.ts';
import { createNameCheck } from './createNameCheck.ts';
import { mayStayAsItIs } from './mayStayAsItIs.ts';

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
    const isOnlyLogged = createLogCheck(module);
    for (const found of module.hardcoded) {
      const { text, holder, offset } = found;
      if (found.rule !== rule || project.isUniversal(text)) continue;
      if (project.runtime.isTranslated?.(found, module)) continue;
      // Where keys are sentences, a label in a table or a prop is a key that is translated later.
      if (rule !== 'hardcoded-jsx' && isTranslatedLater(project, text)) continue;
      const severity =
        isInternal ||
        mayStayAsItIs(found, module) ||
        readsAsName(text) ||
        (rule === 'hardcoded-constant' && isOnlyLogged(holder))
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
