const DAY_MS = 24 * 60 * 60 * 1000;
export const COMMIT = '0123456789abcdef0123456789abcdef01234567';

export function finding(key: string, overrides = {}) {
  return {
    rule: 'missing-keys',
    category: 'coverage',
    severity: 'error',
    message: `"${key}" is missing.`,
    file: 'messages/de.json',
    line: 7,
    column: 3,
    key,
    locale: 'de',
    fingerprint: key,
    ...overrides,
  };
}

export function manyFindings(count: number) {
  return Array.from({ length: count }, (_, index) => finding(`item.${String(index + 1).padStart(3, '0')}`));
}

export function buildReport({
  score = 90,
  findings = [],
  branch = 'main',
  daysAgo = 0,
  locales = ['de', 'fr'],
  packages = [],
}) {
  const count = (severity) => findings.filter((found) => found.severity === severity).length;
  return {
    schemaVersion: 1,
    createdAt: new Date(Date.now() - daysAgo * DAY_MS).toISOString(),
    git: { branch, commit: COMMIT, remoteUrl: 'git@git.example.com:acme/web.git' },
    score: {
      total: score,
      passed: score >= 80 && count('error') === 0,
      threshold: 80,
      categories: { coverage: score, quality: 100, structure: 95, code: null },
    },
    summary: {
      errors: count('error'),
      warnings: count('warning'),
      infos: count('info'),
      files: 12,
      keys: 1200,
      locales: locales.length + 1,
      sourceLocale: 'en',
    },
    library: 'next-intl',
    languages: ['en', ...locales].map((locale, index) => ({
      locale,
      total: 1200,
      translated: 1200 - index * 30,
    })),
    packages: packages.map((path) => {
      const own = buildReport({ score, findings: findings.filter((found) => found.package === path) });
      return { path, library: own.library, score: own.score, summary: own.summary };
    }),
    findings,
  };
}
