import type { Locale } from '../../catalog/Catalog.ts';
import { countOf, quote } from '../../text/phrasing.ts';
import type { Problem, Project, ProjectRule } from '../Rule.ts';
import { forEachExpected } from './expectedMessages.ts';

export const namespaceCoverage: ProjectRule = {
  id: 'namespace-coverage',
  *check(project) {
    yield* absentFromSource(project);
    for (const locale of project.catalog.targets) yield* absentFrom(project, locale);
  },
};

function absentFromSource({ catalog: { source }, undefinedUses }: Project): Iterable<Problem> {
  const problems = new Map<string, Problem>();
  for (const { wanted, module, offset, hasDefaultText } of undefinedUses) {
    const { namespace } = wanted;
    if (!module || namespace === '' || source.files.has(namespace)) continue;
    const problem = problems.get(namespace) ?? {
      rule: 'namespace-coverage',
      severity: 'warning',
      message: `The code uses the namespace ${quote(namespace)}, which has no file in ${source.code}.`,
      at: { module, offset },
      key: namespace,
      locale: source.code,
    };
    const severity = hasDefaultText ? problem.severity : 'error';
    problems.set(namespace, { ...problem, severity, weight: (problem.weight ?? 0) + 1 });
  }
  return problems.values();
}

function* absentFrom(project: Project, locale: Locale): Iterable<Problem> {
  const absent = [...project.catalog.source.files.values()].filter(
    ({ namespace }) => !locale.files.has(namespace),
  );
  if (absent.length === 0) return;
  const counts = new Map(absent.map(({ namespace }) => [namespace, { missing: 0, used: 0 }]));
  forEachExpected(project, locale, ({ key, entry, form }) => {
    const count = counts.get(key.namespace);
    if (!count || entry || (form && form.example === undefined)) return;
    count.missing++;
    if (!project.isOrphan(key)) count.used++;
  });

  for (const file of absent) {
    const { missing = 0, used = 0 } = counts.get(file.namespace) ?? {};
    if (missing === 0) continue;
    const subject = file.namespace ? ` for the namespace ${quote(file.namespace)}` : '';
    yield {
      rule: 'namespace-coverage',
      severity: used > 0 ? 'error' : 'info',
      message: `${locale.code} has no file${subject}, and so lacks ${countOf(missing, 'message')}.`,
      at: { file, offset: 0 },
      key: file.namespace || undefined,
      locale: locale.code,
      weight: used,
    };
  }
}
