import { clamp, hang, truncate, wrap } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import type { Style } from './style.ts';

/** The command and the project's name, and below them what was checked. */
export function header(command: string, title: string, facts: readonly string[], style: Style): string[] {
  const { colors, width } = style;
  const name = `Localens ${command}`;
  return [
    `${colors.bold(name)}  ${truncate(plainText(title), width - name.length - 2)}`,
    ...facts.flatMap((fact) => clamp(plainText(fact), width, 2)).map((line) => colors.dim(line)),
  ];
}

export function nextSteps(steps: readonly string[], { colors, width }: Style): string[] {
  return steps.flatMap((step) => hang(colors.cyan('→'), wrap(step, width - 2)));
}

/** Puts a blank line before each block that has lines. */
export function stack(blocks: readonly (readonly string[])[]): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block) => [''].concat(block));
}
