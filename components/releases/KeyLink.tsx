import type { ReactNode } from 'react';
import { editorPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Link } from '#i18n/navigation.ts';

export function KeyLink({ name, language }: { name: string; language: string }): ReactNode {
  return (
    <Link
      href={editorPath(useProjectRef(), { language, key: name })}
      className="font-mono text-sm wrap-anywhere underline-offset-3 hover:underline"
    >
      {name}
    </Link>
  );
}
