import { type Files, findingsOf } from './projects.ts';

const IMPORTS = `import { Component, Input, Pipe, computed, inject, input, signal } from '@angular/core';
import { _, provideTranslateService, TranslateService } from '@ngx-translate/core';
import { provideTransloco, provideTranslocoScope, translate, translateSignal, TranslocoService } from '@jsverse/transloco';`;

/** A component with its template in a file of its own. */
export function component(template: string, members = '', before = ''): Files {
  return {
    'src/app/page.html': template,
    'src/app/page.ts': `${IMPORTS}\n${before}\n@Component({ selector: 'app-page', templateUrl: './page.html' })\nexport class Page { ${members} }`,
  };
}

export function angularFindings(library: string, messages: object, files: Files) {
  return findingsOf({
    'package.json': { name: 'app', dependencies: { '@angular/core': '20', [library]: '*' } },
    'src/assets/i18n/en.json': messages,
    ...files,
  });
}
