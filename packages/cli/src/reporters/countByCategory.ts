import type { Category, Finding, Severity } from '@localens/engine/report';

export type SeverityCounts = Record<Severity, number>;

const none = (): SeverityCounts => ({ error: 0, warning: 0, info: 0 });

export function countByCategory(findings: readonly Finding[]): Record<Category, SeverityCounts> {
  const counts = { coverage: none(), quality: none(), structure: none(), code: none() };
  for (const { category, severity } of findings) counts[category][severity] += 1;
  return counts;
}

export function categoryTitle(category: Category): string {
  return category.charAt(0).toUpperCase() + category.slice(1);
}
