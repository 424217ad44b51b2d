import { Rocket } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button.tsx';
import { Form } from '#components/ui/Form.tsx';

const MAX_NOTE_LENGTH = 200;

interface PublishFormProps {
  /** Something has changed. */
  isDue: boolean;
  isPossible: boolean;
  isBusy: boolean;
  onPublish: (note: string | undefined, onAccepted: () => void) => void;
}

export function PublishForm({ isDue, isPossible, isBusy, onPublish }: PublishFormProps): ReactNode {
  const t = useTranslations('releases.next');
  return (
    <Form
      className="flex w-full gap-2 sm:w-auto"
      onSubmit={(field, form) => onPublish(field('note').trim() || undefined, () => form.reset())}
    >
      <div className="min-w-0 flex-1 sm:w-64">
        <input
          name="note"
          className="control"
          aria-label={t('note')}
          placeholder={t('note')}
          maxLength={MAX_NOTE_LENGTH}
          autoComplete="off"
        />
      </div>
      <Button type="submit" variant={isDue ? 'primary' : 'secondary'} disabled={!isPossible} busy={isBusy}>
        {!isBusy && <Rocket />}
        {t('publish')}
      </Button>
    </Form>
  );
}
