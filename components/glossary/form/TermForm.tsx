import { languageTagOf } from '@localens/engine/display';
import { type GlossaryTerm, MAX_DEFINITION_LENGTH, MAX_TERM_LENGTH } from '@localens/engine/glossary';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId, useState } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { TextAreaField, TextField } from '#components/ui/Field.tsx';
import { Form } from '#components/ui/Form.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { Select } from '#components/ui/Select.tsx';
import { Switch } from '#components/ui/Switch.tsx';
import { useGlossary } from '../GlossaryScope.ts';
import type { TermChange } from '../types.ts';
import { useGlossaryFilters } from '../useGlossaryFilters.ts';
import { readChange } from './readChange.ts';

/** With more, a language gets its fields when it is asked for. */
const FEW_LANGUAGES = 4;

interface TermFormProps {
  opened: GlossaryTerm;
  onSubmit: (change: TermChange) => void;
  /** Notices and buttons. */
  children: ReactNode;
}

export function TermForm({ opened, onSubmit, children }: TermFormProps): ReactNode {
  const t = useTranslations('glossary.fields');
  const id = useId();
  const labelOf = useLanguageName();
  const { locales } = useGlossary();
  const { language } = useGlossaryFilters().filters;
  const [first] = useState(() =>
    language
      ? [language]
      : [
          ...new Set([
            ...(locales.length <= FEW_LANGUAGES ? locales : []),
            ...Object.keys(opened.translations),
          ]),
        ],
  );
  const [shown, setShown] = useState(first);
  const [contradiction, setContradiction] = useState<string | null>();
  const others = [...new Set([...locales, ...Object.keys(opened.translations)])].filter(
    (code) => !shown.includes(code),
  );

  function submit(change: TermChange): void {
    const both = Object.values(change.translations ?? {}).find(
      ({ approved, prohibited }) => approved && prohibited.includes(approved),
    );
    setContradiction(both?.approved);
    if (!both) onSubmit(change);
  }

  return (
    <Form onSubmit={(field) => submit(readChange(opened, shown, field))}>
      <TextField
        label={t('term')}
        name="term"
        dir="auto"
        required
        pattern=".*\S.*"
        autoComplete="off"
        maxLength={MAX_TERM_LENGTH}
        defaultValue={opened.term}
      />
      <TextAreaField
        label={t('definition')}
        name="definition"
        dir="auto"
        maxLength={MAX_DEFINITION_LENGTH}
        defaultValue={opened.definition}
      />
      <div className="flex flex-wrap gap-x-6 gap-y-2 text-sm">
        {(['doNotTranslate', 'caseSensitive'] as const).map((name) => (
          <div key={name} className="flex items-center gap-2">
            <Switch id={id + name} name={name} defaultChecked={opened[name]} />
            <label htmlFor={id + name}>{t(name)}</label>
          </div>
        ))}
      </div>
      {shown.map((locale) => (
        <fieldset key={locale} className="grid min-w-0 grid-cols-2 items-start gap-x-2">
          <legend className="mb-1.5 text-sm font-medium">{labelOf(locale)}</legend>
          <input
            name={`approved.${locale}`}
            aria-label={t('approvedIn', { language: labelOf(locale) })}
            placeholder={t('approved')}
            lang={languageTagOf(locale)}
            dir="auto"
            autoComplete="off"
            maxLength={MAX_TERM_LENGTH}
            defaultValue={opened.translations[locale]?.approved ?? ''}
            className="control"
          />
          <textarea
            name={`prohibited.${locale}`}
            aria-label={t('prohibitedIn', { language: labelOf(locale) })}
            placeholder={t('prohibited')}
            lang={languageTagOf(locale)}
            dir="auto"
            rows={1}
            defaultValue={opened.translations[locale]?.prohibited.join('\n')}
            className="control field-sizing-content h-auto min-h-9 resize-none py-1.5"
          />
        </fieldset>
      ))}
      {others.length > 0 && (
        <Select
          aria-label={t('addLanguage')}
          value=""
          onChange={(event) => setShown([...shown, event.target.value])}
        >
          <option value="">{t('addLanguage')}</option>
          {others.map((code) => (
            <option key={code} value={code}>
              {labelOf(code)}
            </option>
          ))}
        </Select>
      )}
      {contradiction && <Notice tone="bad">{t('contradiction', { text: contradiction })}</Notice>}
      {children}
    </Form>
  );
}
