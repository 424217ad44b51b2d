import type { Problem, Project } from '../Rule.ts';

/** What a base file lacks, its overlays lack too. That is one cause, which weighs for all of them. */
export function foldOverlays({ runtime }: Project, problems: Problem[]): Problem[] {
  const { basesOf } = runtime;
  if (!basesOf) return problems;
  const byPlace = new Map(problems.map((problem) => [`${problem.locale}\n${problem.key}`, problem]));
  const bases = new Map<string, string[]>();
  const folded = new Set<Problem>();
  for (const problem of problems) {
    const { locale = '', key } = problem;
    if (!bases.has(locale))
      bases.set(
        locale,
        basesOf(locale).filter((base) => !runtime.isUnshipped?.(base)),
      );
    const cause = bases
      .get(locale)
      ?.map((base) => byPlace.get(`${base}\n${key}`))
      .find((it) => it && !folded.has(it));
    if (!cause) continue;
    cause.weight = (cause.weight ?? 1) + (problem.weight ?? 1);
    folded.add(problem);
  }
  return problems.filter((problem) => !folded.has(problem));
}
