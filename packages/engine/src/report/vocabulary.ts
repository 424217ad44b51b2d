export const CATEGORIES = ['coverage', 'quality', 'structure', 'code'] as const;
export type Category = (typeof CATEGORIES)[number];

/** Worst first. */
export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const CATEGORY_WEIGHTS: Record<Category, number> = {
  coverage: 40,
  quality: 30,
  structure: 20,
  code: 10,
};

export const DEFAULT_THRESHOLD = 80;

export const RULE_CATEGORIES = {
  'missing-keys': 'coverage',
  'namespace-coverage': 'coverage',
  'placeholder-mismatch': 'quality',
  'message-syntax': 'quality',
  'plural-forms': 'quality',
  'tag-mismatch': 'quality',
  'empty-translation': 'quality',
  'source-identical': 'quality',
  'length-limit': 'quality',
  'length-ratio': 'quality',
  'orphan-keys': 'structure',
  'duplicate-keys': 'structure',
  'naming-consistency': 'structure',
  'file-syntax': 'structure',
  'file-encoding': 'structure',
  'hardcoded-jsx': 'code',
  'hardcoded-attribute': 'code',
  'hardcoded-template': 'code',
  'hardcoded-constant': 'code',
  'locale-ternary': 'code',
} as const satisfies Record<string, Category>;
export type RuleId = keyof typeof RULE_CATEGORIES;

export function isRuleId(name: string): name is RuleId {
  return Object.hasOwn(RULE_CATEGORIES, name);
}
