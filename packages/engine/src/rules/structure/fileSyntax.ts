import type { ProjectRule } from '../Rule.ts';

export const fileSyntax: ProjectRule = {
  id: 'file-syntax',
  *check({ catalog }) {
    for (const file of catalog.files) {
      const { error } = file.parsed;
      if (!error) continue;
      yield {
        rule: 'file-syntax',
        severity: 'error',
        message: `The file cannot be loaded: ${error.message}.`,
        at: { file, offset: error.offset },
        locale: file.locale,
      };
    }
  },
};
