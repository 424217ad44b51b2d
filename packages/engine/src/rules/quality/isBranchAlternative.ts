import type { Message } from '../../syntaxes/Message.ts';
import type { MessageNode } from '../../syntaxes/Syntax.ts';

type Kind = 'argument' | 'tag';

const NUMBERED = /^\d+$/;

/**
 * Whether a translation may do without a value or tag, because the source has it only in a branch that
 * another stands in for. Lingui numbers each branch's own, as in `one {{0} file} other {{1} files}`.
 */
export function isBranchAlternative(
  name: string,
  kind: Kind,
  source: Message,
  translation: Message,
): boolean {
  const { choices } = source.parts;
  if (choices.length === 0) return false;
  const hasOneForm = translation.parts.choices.every(({ branches }) => branches.size === 1);
  if (!NUMBERED.test(name) && !hasOneForm && !choices.some((choice) => choice.name === name)) return false;
  return isCovered(source.nodes, kind, kind === 'tag' ? translation.parts.tags : translation.parts.printed);
}

function isCovered(nodes: readonly MessageNode[], kind: Kind, kept: readonly string[]): boolean {
  return nodes.every((node) => {
    if (typeof node === 'string') return true;
    if (node.kind === kind && !kept.includes(node.name)) return false;
    if (node.kind === 'tag') return isCovered(node.children, kind, kept);
    if (node.kind !== 'choice') return true;
    const branches = [...node.branches.values()];
    const general = node.branches.get('other') ?? branches.at(-1) ?? [];
    const count = countNumbered(general, kind);
    const twins = count > 0 ? branches.filter((branch) => countNumbered(branch, kind) === count) : [general];
    return twins.some((branch) => isCovered(branch, kind, kept));
  });
}

function countNumbered(nodes: readonly MessageNode[], kind: Kind): number {
  let count = 0;
  for (const node of nodes) {
    if (typeof node === 'string') continue;
    if (node.kind === kind && NUMBERED.test(node.name)) count++;
    if (node.kind === 'tag') count += countNumbered(node.children, kind);
  }
  return count;
}
