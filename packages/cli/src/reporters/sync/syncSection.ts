import type { ComparedKey, KeyComparison } from '@localens/engine/strings/read';
import { indent, truncate } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { counted } from '../../terminal/wording.ts';
import { nextSteps } from '../terminal/frame.ts';
import type { Style } from '../terminal/style.ts';

/** What `doctor` says of the server's keys. */
export function syncSection(project: string, { missing, unused }: KeyComparison, style: Style): string[] {
  const { colors, width } = style;
  const heading = `${colors.bold('Sync')}  ${plainText(project)}`;
  if (missing.length + unused.length === 0)
    return [`${colors.green('✓')} ${heading} has every key that the code uses.`];

  const row = (keys: readonly ComparedKey[], fate: string): string[] => {
    const fact = `${counted(keys.length, 'key')} ${fate}`;
    const names = plainText(
      keys
        .slice(0, 20)
        .map(({ key }) => key)
        .join(', '),
    );
    return keys.length > 0
      ? [`${fact}  ${colors.dim(truncate(names, Math.max(width - fact.length - 4, 1)))}`]
      : [];
  };
  return [
    `${missing.length > 0 ? colors.yellow('!') : colors.blue('i')} ${heading}`,
    ...indent([
      ...row(missing, 'missing on the server'),
      ...row(unused, 'unused in the code'),
      ...nextSteps(['Run `localens sync` to list them.'], { ...style, width: width - 2 }),
    ]),
  ];
}
