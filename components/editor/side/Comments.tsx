import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ConfirmDialog } from '#components/api/ConfirmDialog.tsx';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { useAccount, useProject } from '#components/shell/scopes.tsx';
import { Avatar } from '#components/ui/Avatar.tsx';
import { TextAreaField } from '#components/ui/Field.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import { RelativeTime } from '#components/ui/RelativeTime.tsx';
import { useAuthorName } from '#components/ui/useAuthorName.ts';
import { can } from '#server/access/roles.ts';
import { useEditor } from '../EditorScope.ts';
import type { Row } from '../types.ts';
import { useDrafts } from '../useDrafts.ts';
import { useHasRested } from '../useHasRested.ts';
import { useRowCache } from '../useRowCache.ts';

const MAX_COMMENT_LENGTH = 5000;

export function Comments({ row: { keyId } }: { row: Row }): ReactNode {
  const t = useTranslations('editor.comments');
  const nameOf = useAuthorName();
  const trpc = useTRPC();
  const client = useTRPCClient();
  const cache = useRowCache();
  const labelOf = useLanguageName();
  const { user } = useAccount();
  const mayModerate = can(useProject().role, 'comment.moderate');
  const { scope } = useEditor();
  const [drafts, store] = useDrafts('comment');
  const body = drafts.get(keyId)?.text ?? '';
  const comments = useQuery(
    trpc.comments.list.queryOptions({ ...scope, keyId }, { enabled: useHasRested(keyId) }),
  );

  async function reload(): Promise<void> {
    cache.changed([]);
    await comments.refetch();
  }
  const adding = useMutation(
    trpc.comments.add.mutationOptions({
      onSuccess(_, sent) {
        if (store.all().get(keyId)?.text === sent.body) store.set(keyId, null);
        return reload();
      },
    }),
  );
  function add(): void {
    if (body.trim() !== '' && !adding.isPending) adding.mutate({ ...scope, keyId, body });
  }

  return (
    <section aria-label={t('title')} tabIndex={-1} className="outline-none">
      <QueryView query={comments}>
        {(all) =>
          all.length === 0 ? (
            <p className="px-4 pt-4 text-muted">{t('none')}</p>
          ) : (
            <ul className="divide-y border-b">
              {all.map((comment) => (
                <li key={comment.id} className="grid grid-cols-1 gap-2 px-4 py-3">
                  <div className="flex items-center gap-2.5">
                    <Avatar kind="person" name={nameOf(comment.authorName)} />
                    <div className="min-w-0 flex-1">
                      <p className="truncate font-medium">{nameOf(comment.authorName)}</p>
                      <p className="text-xs text-muted">
                        {labelOf(comment.language)} · <RelativeTime date={comment.createdAt} />
                      </p>
                    </div>
                    {(mayModerate || comment.authorId === user.id) && (
                      <ConfirmDialog
                        action={t('delete')}
                        title={t('deleteTitle', { name: nameOf(comment.authorName) })}
                        consequence={t('deleteConsequence')}
                        onConfirm={() =>
                          client.comments.delete.mutate({ ...scope, id: comment.id }).then(reload)
                        }
                      />
                    )}
                  </div>
                  <p dir="auto" className="whitespace-pre-wrap wrap-anywhere">
                    {comment.body}
                  </p>
                </li>
              ))}
            </ul>
          )
        }
      </QueryView>
      <Form onSubmit={add} className="grid gap-2 p-4">
        <TextAreaField
          label={t('new')}
          dir="auto"
          required
          maxLength={MAX_COMMENT_LENGTH}
          value={body}
          onChange={({ target: { value } }) => store.set(keyId, value === '' ? null : { text: value })}
          onKeyDown={({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && add()}
        />
        <ErrorNotice error={adding.error} />
        <SubmitButton variant="secondary" size="small" className="justify-self-end" busy={adding.isPending}>
          {t('add')}
        </SubmitButton>
      </Form>
    </section>
  );
}
