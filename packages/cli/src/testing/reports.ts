import { RULE_CATEGORIES } from '@localens/engine/report';

export function finding(overrides = {}) {
  const rule = overrides.rule ?? 'placeholder-mismatch';
  return {
    rule,
    category: RULE_CATEGORIES[rule],
    severity: 'error',
    message: 'Uses {nombre}, which the source lacks.',
    file: `messages/${overrides.locale ?? 'de'}.json`,
    line: 4,
    column: 5,
    key: 'cart.greeting',
    locale: 'de',
    fingerprint: 'f',
    ...overrides,
  };
}

export function reportOf(findings, score = {}) {
  const count = (severity) => findings.filter((each) => each.severity === severity).length;
  return {
    schemaVersion: 1,
    score: {
      total: 91,
      passed: count('error') === 0,
      threshold: 80,
      categories: { coverage: 100, quality: 75, structure: 90, code: null },
      ...score,
    },
    summary: {
      errors: count('error'),
      warnings: count('warning'),
      infos: count('info'),
      files: 3,
      keys: 1200,
      locales: 4,
      sourceLocale: 'en',
    },
    library: 'next-intl',
    languages: [],
    findings,
  };
}

/** Findings of every rule in every severity, for keys that each fail in eight locales. */
export function manyFindings(count) {
  const rules = Object.keys(RULE_CATEGORIES);
  const locales = ['de', 'fr', 'es', 'ja', 'pl', 'pt-BR', 'tr', 'zh-Hans'];
  return Array.from({ length: count }, (_, index) => {
    const key = Math.floor(index / locales.length);
    return finding({
      rule: rules[key % rules.length],
      severity: ['info', 'warning', 'error'][key % 3],
      key: `設定.${'section.'.repeat(key % 14)}key${key}`,
      locale: locales[index % locales.length],
      message: 'A long explanation. '.repeat(1 + (key % 13)),
    });
  });
}
