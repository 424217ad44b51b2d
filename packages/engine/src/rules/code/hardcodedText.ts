import { isServerCode, isTooling } from '../../discovery/pathKinds.ts';
import type { HardcodedText } from '../../scanners/facts.ts';
import { excerpt } from '../../text/phrasing.ts';
import type { Problem, Project, ProjectRule } from '../Rule.ts';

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
  for (const module of project.modules) {
    if (isTooling(module.path) || (rule === 'hardcoded-constant' && isServerCode(module.path))) continue;
    for (const { rule: found, text, holder, offset } of module.hardcoded) {
      if (found !== rule || project.isUniversal(text)) continue;
      // Where keys are sentences, a label in a table or a prop is a key that is translated later.
      if (project.usage.isPassedAsKey(text) && rule !== 'hardcoded-jsx') continue;
      const severity = mayBeName({ rule, text, holder }) ? 'info' : 'warning';
      yield { rule, severity, message: describe(excerpt(text), holder), at: { module, offset }, text };
    }
  }
}

/** Tables of one-word labels, and the alt text of logos, are as often names of products as words to translate. */
function mayBeName({ rule, text, holder }: Omit<HardcodedText, 'offset'>): boolean {
  return (rule === 'hardcoded-constant' || holder === 'alt') && /^[A-Z][a-z]+$/.test(text);
}
