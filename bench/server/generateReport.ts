import { createHash, randomUUID } from 'node:crypto';
import { LOCALES } from '../project/languages.ts';

function generateFinding(number: number) {
  const locale = LOCALES[number % LOCALES.length];
  const key = `feature${number >> 6}.checkout.paymentDetails${number}`;
  const fingerprint = createHash('sha256').update(key).digest('hex').slice(0, 16);
  const place = { line: 1 + (number % 400), column: 5, fingerprint };
  if (number % 4 === 0) {
    const text = `Review invoice ${number} before you pay`;
    const file = `src/features/feature${number >> 6}/PaymentDetails.tsx`;
    const message = `"${text}" is not translated. Move it into a message.`;
    return { rule: 'hardcoded-jsx', category: 'code', severity: 'warning', message, file, text, ...place };
  }
  const [file, message] = [`messages/${locale}.json`, `${key} is missing in ${locale}.`];
  return {
    rule: 'missing-keys',
    category: 'coverage',
    severity: 'error',
    message,
    file,
    key,
    locale,
    ...place,
  };
}

/** An upload with the findings that are numbered from `first` on, so that two reports can share most. */
export function generateReport(size: number, first = 0) {
  const findings = Array.from({ length: size }, (_, index) => generateFinding(first + index));
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const categories = { coverage: 91, quality: 100, structure: 97, code: 88 };
  return {
    schemaVersion: 1,
    runId: randomUUID(),
    git: { branch: 'main', commit: 'c0ffee1'.padEnd(40, '0'), remoteUrl: 'https://github.com/acme/web.git' },
    score: { total: 94, passed: false, threshold: 80, categories },
    summary: {
      errors,
      warnings: size - errors,
      infos: 0,
      files: 400,
      keys: size * 10,
      locales: LOCALES.length,
    },
    library: 'next-intl',
    languages: LOCALES.map((locale) => ({ locale, total: size * 10, translated: size * 9 })),
    findings,
  };
}
