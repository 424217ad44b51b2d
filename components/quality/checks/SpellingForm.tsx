import { isRuleOn, type QaSettings } from '@localens/engine/qa';
import { useFormatter, useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { Notice } from '#components/ui/Notice.tsx';
import { codeTag } from '#components/ui/richTags.tsx';
import { ChecksForm } from './ChecksForm.tsx';

const MAX_WORDS = 5000;
const MAX_WORD_LENGTH = 500;

function wordsIn(text: string): string[] {
  return [...new Set(text.split('\n').map((line) => line.trim()))].filter(Boolean);
}

interface SpellingFormProps {
  settings: QaSettings;
  withoutDictionary: string[];
}

export function SpellingForm({ settings, withoutDictionary }: SpellingFormProps): ReactNode {
  const t = useTranslations('qualityChecks.spelling');
  const format = useFormatter();
  const id = useId();
  const isOn = isRuleOn('spelling', settings);

  function problemWith(text: string): string {
    const words = wordsIn(text);
    if (words.length > MAX_WORDS) return t('tooMany', { max: MAX_WORDS });
    return words.some((word) => word.length > MAX_WORD_LENGTH) ? t('tooLong', { max: MAX_WORD_LENGTH }) : '';
  }

  return (
    <ChecksForm
      size="wide"
      settings={settings}
      title={t('title')}
      description={t('description')}
      read={(field) => ({ acceptedWords: wordsIn(field('acceptedWords')) })}
    >
      <div className="grid max-w-lg gap-1.5">
        <label htmlFor={id} className="text-sm font-medium">
          {t('accepted')}
        </label>
        <textarea
          id={id}
          name="acceptedWords"
          aria-describedby={`${id}-hint`}
          rows={5}
          spellCheck={false}
          className="control h-auto! py-2"
          defaultValue={settings.acceptedWords?.join('\n')}
          onChange={({ target }) => target.setCustomValidity(problemWith(target.value))}
        />
        <p id={`${id}-hint`} className="text-sm text-muted">
          {t('acceptedHint')}
        </p>
      </div>
      <div className="mt-2 grid grid-cols-1 gap-2">
        <h3 className="font-medium">{t('dictionaries')}</h3>
        {!isOn && <Notice tone="accent">{t('isOff')}</Notice>}
        {isOn && withoutDictionary.length === 0 && <Notice tone="good">{t('complete')}</Notice>}
        {withoutDictionary.length > 0 && (
          <Notice tone="warn">
            {t('missing', { count: withoutDictionary.length, codes: format.list(withoutDictionary) })}
          </Notice>
        )}
        <p className="text-sm text-muted">{t.rich('howToAdd', { code: codeTag })}</p>
      </div>
    </ChecksForm>
  );
}
