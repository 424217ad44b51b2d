import { randomUUID } from 'node:crypto';

export function sampleFinding(key: string, changes: object = {}) {
  return {
    rule: 'missing-keys',
    category: 'coverage',
    severity: 'error',
    message: `${key} is missing in de.`,
    file: 'messages/de.json',
    line: 3,
    column: 5,
    key,
    locale: 'de',
    fingerprint: `missing-${key}`,
    ...changes,
  };
}

export function sampleReport(changes: object = {}) {
  return {
    schemaVersion: 1,
    runId: randomUUID(),
    git: {
      branch: 'main',
      commit: 'c0ffee1',
      remoteUrl: 'git@github.com:acme/web.git',
      directory: 'apps/site',
    },
    score: {
      total: 91,
      passed: false,
      threshold: 80,
      categories: { coverage: 80, quality: 100, structure: 95, code: null },
    },
    summary: { errors: 1, warnings: 0, infos: 0, files: 4, keys: 5, locales: 2, sourceLocale: 'en' },
    library: 'next-intl',
    languages: [
      { locale: 'en', total: 5, translated: 5 },
      { locale: 'de', total: 5, translated: 4 },
    ],
    findings: [sampleFinding('cart.title')],
    ...changes,
  };
}

export function sampleBetterI18nReport(diagnostics: object[] = []) {
  return {
    runAt: '2026-01-05T10:00:00.000Z',
    durationMs: 120,
    git: { commit: 'c0ffee1', ref: 'refs/heads/main', repository: 'acme/web' },
    diagnostics: diagnostics.map((given) => ({
      filePath: '',
      line: 0,
      column: 0,
      message: 'Found',
      help: '',
      ...given,
    })),
    score: {
      total: 73,
      categories: { Coverage: 95, Quality: 100, Code: 99, Structure: 100, Performance: 88 },
      passed: true,
      passThreshold: 70,
    },
    summary: {
      total: 3,
      errors: 1,
      warnings: 2,
      infos: 0,
      byCategory: {},
      filesScanned: 9,
      keysChecked: 40,
      localesChecked: 3,
    },
  };
}
