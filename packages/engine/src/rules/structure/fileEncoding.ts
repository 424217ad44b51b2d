import type { DecodedText } from '../../text/decodeText.ts';
import type { ProjectRule, Verdict } from '../Rule.ts';

const REPLACEMENT_CHARACTER = '\uFFFD';

export const fileEncoding: ProjectRule = {
  id: 'file-encoding',
  *check({ catalog }) {
    for (const file of catalog.files) {
      // Only a sound file has an outline.
      if (file.positionOf) continue;
      const damage = file.readText().indexOf(REPLACEMENT_CHARACTER);
      if (file.encoding === 'declared' || (file.encoding === 'UTF-8' && damage === -1)) continue;
      const at = { file, offset: Math.max(0, damage) };
      yield { rule: 'file-encoding', ...judge(file.encoding), at, locale: file.locale };
    }
  },
};

function judge(encoding: DecodedText['encoding']): Verdict {
  switch (encoding) {
    case 'legacy':
      return {
        severity: 'error',
        message:
          'The file is in a legacy code page, so users see � for characters such as this one; save it as UTF-8.',
      };
    case 'UTF-8':
      return {
        severity: 'warning',
        message: 'The file holds � here, where an earlier conversion lost a character.',
      };
    default:
      return {
        severity: 'warning',
        message: `The file is in ${encoding}, which bundlers and browsers do not read unless it is converted; save it as UTF-8.`,
      };
  }
}
