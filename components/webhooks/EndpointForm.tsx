import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { DialogActions } from '#components/ui/Dialog.tsx';
import { SelectField, TextField } from '#components/ui/Field.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import { type Endpoint, EVENT_MESSAGES, type EventType } from './endpoint.ts';

type Settings = Pick<Endpoint, 'name' | 'url' | 'events' | 'signature'>;

const EVENTS = Object.keys(EVENT_MESSAGES) as EventType[];
const SIGNATURES: Settings['signature'][] = ['standard', 'better-i18n', 'better-i18n-timestamped'];
const DEFAULTS: Settings = {
  name: null,
  url: '',
  events: ['translations.published', 'translations.rolled_back', 'translations.mirrored'],
  signature: 'standard',
};

interface EndpointFormProps {
  initial?: Settings;
  isForAlerts?: boolean;
  action: string;
  mutation: { error: unknown; isPending: boolean };
  onSubmit: (settings: Settings) => void;
}

export function EndpointForm({
  initial = DEFAULTS,
  isForAlerts = false,
  action,
  mutation,
  onSubmit,
}: EndpointFormProps): ReactNode {
  const t = useTranslations('webhooks');
  const [events, setEvents] = useState(isForAlerts ? [] : initial.events);
  const [signature, setSignature] = useState(initial.signature);
  const toggle = (event: EventType): void =>
    setEvents(events.includes(event) ? events.filter((it) => it !== event) : [...events, event]);

  return (
    <Form
      onSubmit={(field) =>
        onSubmit({ name: field('name').trim() || null, url: field('url'), events, signature })
      }
    >
      <TextField
        label={t('url')}
        hint={t('urlHint')}
        name="url"
        type="url"
        required
        maxLength={2000}
        autoComplete="off"
        defaultValue={initial.url}
      />
      <TextField
        label={t('name')}
        hint={t('nameHint')}
        name="name"
        maxLength={80}
        autoComplete="off"
        defaultValue={initial.name ?? ''}
      />
      <fieldset className="grid min-w-0 gap-x-4 gap-y-2 sm:grid-cols-2">
        <legend className="mb-1.5 text-sm font-medium">{t('events')}</legend>
        {EVENTS.map((event) => (
          <label
            key={event}
            className="grid cursor-pointer grid-cols-[auto_1fr] content-start items-center gap-x-2.5 text-sm"
          >
            <input
              type="checkbox"
              className="size-4 accent-accent-fill"
              checked={events.includes(event)}
              onChange={() => toggle(event)}
            />
            {t(`event.${EVENT_MESSAGES[event]}.name`)}
            <span className="col-start-2 text-muted">{t(`event.${EVENT_MESSAGES[event]}.hint`)}</span>
          </label>
        ))}
        <p className="text-sm text-muted sm:col-span-2">{t('alertsHint')}</p>
      </fieldset>
      <SelectField
        label={t('signature')}
        hint={t(`form.${signature}.hint`)}
        value={signature}
        onChange={({ target }) => setSignature(target.value as Settings['signature'])}
      >
        {SIGNATURES.map((form) => (
          <option key={form} value={form}>
            {t(`form.${form}.name`)}
          </option>
        ))}
      </SelectField>
      <ErrorNotice error={mutation.error} />
      <DialogActions>
        <SubmitButton busy={mutation.isPending}>{action}</SubmitButton>
      </DialogActions>
    </Form>
  );
}
