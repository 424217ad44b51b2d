import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { DialogActions } from '#components/ui/Dialog.tsx';
import { SelectField, TextField } from '#components/ui/Field.tsx';
import { Form, type ReadField, SubmitButton } from '#components/ui/Form.tsx';
import { type Connection, type Provider, PROVIDERS } from './connection.ts';

const VERBATIM = { autoComplete: 'off', autoCapitalize: 'off', spellCheck: false };
const KEY_PATTERN = String.raw`\s*[!-~]+\s*`;
const MODEL_PATTERN = String.raw`\s*[^\s?#%\\]+\s*`;

interface ConnectionFormProps {
  connection: Connection;
  onSaved: () => Promise<void>;
}

export function ConnectionForm({ connection, onSaved }: ConnectionFormProps): ReactNode {
  const t = useTranslations('connections');
  const trpc = useTRPC();
  const organization = useOrganization().slug;
  const { kind, state, hasKey } = connection;
  const stored = state === 'operator' ? null : connection.settings;
  const storedProvider = (stored?.provider ?? 'anthropic') as Provider;
  const [provider, setProvider] = useState(storedProvider);
  const [url, setUrl] = useState(stored?.url ?? '');
  // The key is among the variables, so the finished mutation is not kept.
  const save = useMutation(trpc.connections.save.mutationOptions({ onSuccess: onSaved, gcTime: 0 }));

  const isModel = kind === 'model';
  const isCompatible = isModel && provider === 'openai-compatible';
  const needsUrl = isCompatible || kind === 'apertium';
  const isKeyOptional = needsUrl || (kind === 'firecrawl' && url !== '');
  const keepsKey = hasKey && provider === storedProvider && url.replace(/\/+$/, '') === (stored?.url ?? '');

  function keyHint(): string {
    if (keepsKey) return t('keyKept');
    if (hasKey) return t('keyAgain');
    return isKeyOptional ? t('keyOptional') : t('keyHint');
  }

  function submit(field: ReadField): void {
    const given = (name: string): string | null => field(name).trim() || null;
    const models = isModel && { provider, fullModel: given('fullModel'), fastModel: given('fastModel') };
    const apiKey = given('apiKey') ?? (keepsKey ? undefined : null);
    save.mutate({ organization, kind, settings: { url: given('url'), ...models }, apiKey });
  }

  const urlField = (
    <TextField
      label={t('url')}
      hint={isCompatible ? t('compatibleUrlHint') : t(`kind.${kind}.urlHint`)}
      name="url"
      type="url"
      required={needsUrl}
      maxLength={2000}
      value={url}
      onChange={({ target }) => setUrl(target.value)}
      {...VERBATIM}
    />
  );
  const isUrlFirst = needsUrl || kind === 'firecrawl';

  return (
    <Form onSubmit={submit}>
      {isModel && (
        <SelectField
          label={t('provider')}
          value={provider}
          onChange={({ target }) => {
            setProvider(target.value as Provider);
            // Or the new provider's key would go to the old one's address.
            setUrl(target.value === storedProvider ? (stored?.url ?? '') : '');
          }}
        >
          {(Object.keys(PROVIDERS) as Provider[]).map((it) => (
            <option key={it} value={it}>
              {t(`providers.${it}`)}
            </option>
          ))}
        </SelectField>
      )}
      {isUrlFirst && urlField}
      <TextField
        label={t('key')}
        hint={keyHint()}
        name="apiKey"
        type="password"
        required={!keepsKey && !isKeyOptional}
        pattern={KEY_PATTERN}
        title={t('keyFormat')}
        maxLength={4000}
        // Browsers ignore "off" here, and would fill in the account's password.
        autoComplete="new-password"
      />
      {isModel && (
        <div key={provider} className="grid gap-4 sm:grid-cols-2">
          {(['full', 'fast'] as const).map((size) => (
            <TextField
              key={size}
              label={t(`${size}Model`)}
              hint={t(`${size}ModelHint`, { example: PROVIDERS[provider][size] })}
              name={`${size}Model`}
              required={size === 'full'}
              pattern={MODEL_PATTERN}
              maxLength={200}
              defaultValue={(provider === storedProvider && stored?.[`${size}Model`]) || ''}
              {...VERBATIM}
            />
          ))}
        </div>
      )}
      {!isUrlFirst && urlField}
      <ErrorNotice error={save.error} />
      <DialogActions>
        <SubmitButton busy={save.isPending}>{t('saveAndTest')}</SubmitButton>
      </DialogActions>
    </Form>
  );
}
