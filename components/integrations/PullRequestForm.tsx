import { useMutation } from '@tanstack/react-query';
import { GitPullRequest } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPCClient } from '#components/api/trpc.ts';
import { useRefresh } from '#components/api/useRefresh.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Checkbox } from '#components/ui/Checkbox.tsx';
import { TextField } from '#components/ui/Field.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import { codeTag } from '#components/ui/richTags.tsx';
import { OutcomeNotice } from './OutcomeNotice.tsx';
import type { Choices, Setup } from './types.ts';

export function PullRequestForm({ setup, choices }: { setup: Setup; choices: Choices }): ReactNode {
  const t = useTranslations('integrations.pull');
  const { integrations } = useTRPCClient();
  const ref = useProjectRef();
  const refresh = useRefresh();
  const [token, setToken] = useState('');
  const [keepToken, setKeepToken] = useState(false);
  const forget = useMutation({ mutationFn: () => integrations.forgetToken.mutate(ref).then(refresh) });
  const create = useMutation({
    mutationFn: (repository: string) =>
      integrations.createWorkflow.mutate({
        ...ref,
        repository,
        choices,
        keepToken,
        token: token || undefined,
      }),
    onSuccess: async ({ status }) => {
      if (status === 'failed') return;
      await refresh();
      if (keepToken) setToken('');
    },
  });

  return (
    <Form onSubmit={(field) => create.mutate(field('repository'))}>
      <TextField
        label={t('repository')}
        hint={t('repositoryHint')}
        name="repository"
        required
        maxLength={2000}
        autoComplete="off"
        spellCheck={false}
        defaultValue={setup.repositoryUrl ?? ''}
      />
      <TextField
        label={t('token')}
        hint={t.rich('tokenHint', { code: codeTag })}
        type="password"
        required={!setup.tokenHost}
        maxLength={1000}
        autoComplete="new-password"
        placeholder={setup.tokenHost ? t('savedToken', { host: setup.tokenHost }) : undefined}
        value={token}
        onChange={({ target }) => setToken(target.value.trim())}
      />
      {(token || !setup.tokenHost) && (
        <Checkbox hint={t('keepHint')} checked={keepToken} onChange={setKeepToken}>
          {t('keep')}
        </Checkbox>
      )}
      <ErrorNotice error={create.error ?? forget.error} />
      {create.data && <OutcomeNotice outcome={create.data} />}
      <div className="flex flex-wrap gap-2">
        <SubmitButton busy={create.isPending}>
          {!create.isPending && <GitPullRequest />}
          {t('create')}
        </SubmitButton>
        {setup.tokenHost && (
          <Button busy={forget.isPending} onClick={() => forget.mutate()}>
            {t('forget')}
          </Button>
        )}
      </div>
    </Form>
  );
}
