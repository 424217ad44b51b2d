import type { Category } from '@localens/engine/report';
import { CodeXml, Languages, ListTree, SpellCheck } from 'lucide-react';
import type { ReactNode } from 'react';

const ICONS = { coverage: Languages, quality: SpellCheck, structure: ListTree, code: CodeXml };

export function CategoryIcon({ category }: { category: Category }): ReactNode {
  const Icon = ICONS[category];
  return <Icon className="text-muted" />;
}
