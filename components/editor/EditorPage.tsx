'use client';

import { createHighlighter, loadSyntax } from '@localens/engine/display';
import { compileGlossary } from '@localens/engine/glossary';
import { createChecker } from '@localens/engine/qa';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { useProject, useProjectRef } from '#components/shell/scopes.tsx';
import { Card } from '#components/ui/Card.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { can } from '#server/access/roles.ts';
import { EditorContext } from './EditorScope.ts';
import { NoStrings } from './NoStrings.tsx';
import type { Language, Setup } from './types.ts';
import { useChosenLanguage } from './useChosenLanguage.ts';
import { Workspace } from './Workspace.tsx';

/** So that a term which someone approves reaches those who are typing. */
const SETUP_POLL_MS = 30_000;

const SKELETON = (
  <Card>
    <RowsSkeleton rows={8} />
  </Card>
);

export function EditorPage(): ReactNode {
  const t = useTranslations('editor');
  const trpc = useTRPC();
  const ref = useProjectRef();
  const languages = useQuery(trpc.languages.list.queryOptions(ref));
  const setup = useQuery(trpc.translations.setup.queryOptions(ref, { refetchInterval: SETUP_POLL_MS }));

  return (
    <div data-workspace>
      <h1 className="sr-only">{t('title')}</h1>
      <QueryView query={languages} skeleton={SKELETON}>
        {([source, ...targets]) =>
          source ? (
            <QueryView query={setup} skeleton={SKELETON}>
              {(data) => <Editor setup={data} source={source} targets={targets} />}
            </QueryView>
          ) : (
            <Card>
              <NoStrings />
            </Card>
          )
        }
      </QueryView>
    </div>
  );
}

function Editor({
  setup,
  source,
  targets,
}: {
  setup: Setup;
  source: Language;
  targets: Language[];
}): ReactNode {
  const ref = useProjectRef();
  const { role } = useProject();
  const { language, unknownCode } = useChosenLanguage(source, targets);
  const client = useTRPCClient();
  const { dialect, settings, glossaryStamp } = setup;
  const scope = { ...ref, language: language.code };
  const sourceLocale = source.code;
  // The parser of the project's syntax is a download of its own.
  const tools = useQuery({
    queryKey: ['editorTools', dialect, settings, sourceLocale, glossaryStamp && [glossaryStamp, scope]],
    queryFn: async () => {
      const [syntax, terms] = await Promise.all([
        loadSyntax(dialect.syntax),
        glossaryStamp ? client.glossary.enforced.query(scope) : [],
      ]);
      const glossary = compileGlossary(terms, sourceLocale);
      const check = await createChecker({ dialect, settings, sourceLocale, glossary });
      return { syntax, check, highlight: createHighlighter(syntax), findTerms: glossary.findTerms };
    },
    staleTime: Infinity,
    structuralSharing: false,
    placeholderData: keepPreviousData,
  });
  const may = {
    write: can(role, language.isSource ? 'key.manage' : 'translation.write'),
    review: can(role, 'translation.review'),
    manageKeys: can(role, 'key.manage'),
  };

  return (
    <QueryView query={tools} skeleton={SKELETON}>
      {(loaded) => (
        <EditorContext
          value={{ ...setup, ...loaded, scope, language, languages: [source, ...targets], sourceLocale, may }}
        >
          <Workspace unknownLanguage={unknownCode} />
        </EditorContext>
      )}
    </QueryView>
  );
}
