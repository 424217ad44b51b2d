// The package is published half compiled, and Angular's compiler finishes it on import.
// oxlint-disable-next-line import/no-unassigned-import
import '@angular/compiler';
import { Injector } from '@angular/core';
import { provideTranslateService, TranslateService } from '@ngx-translate/core';
import { expect, it } from 'vitest';
import { angularFindings, component } from '../../testing/angularProjects.ts';

const nested = (text: string) => ({ cart: { title: text } });

// Each case is the source file, the translation, and the values of the call.
const CASES = [
  [nested('Hi {{name}}'), nested('Hallo {{name}}'), { name: 'Ann' }],
  [nested('Hi {{name}}'), nested('Hallo {{ name }}'), { name: 'Ann' }],
  [nested('Hi {{name}}'), nested('Hallo {{  name }}'), { name: 'Ann' }],
  [nested('Hi {{name}}'), nested('Hallo {{nom}}'), { name: 'Ann' }],
  [nested('Hi {{name}}'), nested('Hallo {{name}'), { name: 'Ann' }],
  [nested('Hi {{name}}'), nested('Hallo {name}'), { name: 'Ann' }],
  [nested('Hi {{name}}'), nested('Hallo {{name, uppercase}}'), { name: 'Ann' }],
  [nested('Hi {{name}}'), nested('Hallo {{- name}}'), { name: 'Ann' }],
  [nested('Hi {{name}}'), nested("Album d'{{name}}"), { name: 'Ann' }],
  [nested('Hi {{name}}'), nested('Hallo {{name}} aus {{city}}'), { name: 'Ann', city: 'Ulm' }],
  [nested('Hi {{name}}'), nested('Hallo {{name}}'), { user: 'Ann' }],
  [nested('Hi {{user.name}}'), nested('Hallo {{user.name}}'), { user: { name: 'Ann' } }],
  [nested('Hi'), nested('Hallo $t(other)'), {}],
  [nested('Hi'), nested(''), {}],
  [nested('Hi'), { cart: {} }, {}],
  [nested('Hi'), { cart: { title: null } }, {}],
  [nested('Hi'), { cart: { title: { short: 'Hallo' } } }, {}],
  [nested('Hi'), { 'cart.title': 'Hallo' }, {}],
] as const;

function show(en: object, de: object, values: object): unknown {
  const service = Injector.create({ providers: provideTranslateService() }).get(TranslateService);
  service.setTranslation('en', en);
  service.setTranslation('de', de);
  service.setFallbackLang('en');
  service.use('de');
  return service.instant('cart.title', values);
}

it.each(CASES)('agrees with ngx-translate on %j as %j, given %j', async (en, de, values) => {
  const shown = show(en, de, values);
  const isBroken = typeof shown !== 'string' || /^$|^Hi|^cart\.|[{}]/.test(shown);
  const findings = await angularFindings('@ngx-translate/core', en, {
    'src/assets/i18n/de.json': de,
    ...component(`<p [innerText]='"cart.title" | translate: ${JSON.stringify(values)}'></p>`),
  });
  expect(findings.some((line) => line.startsWith('error'))).toBe(isBroken);
});
