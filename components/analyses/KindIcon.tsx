import { FolderGit2, Globe } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Source } from './types.ts';

export function KindIcon({ kind }: { kind: Source['kind'] }): ReactNode {
  return kind === 'website' ? <Globe /> : <FolderGit2 />;
}
