import { normalizeLocale } from '@localens/engine/strings';
import { useMutation } from '@tanstack/react-query';
import { Check } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { Dialog } from 'radix-ui';
import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPCClient } from '#components/api/trpc.ts';
import { useRefresh } from '#components/api/useRefresh.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { TextField } from '#components/ui/Field.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import { LanguageChoices } from './LanguageChoices.tsx';
import { searchLanguages } from './searchLanguages.ts';
import { useLanguageName } from './useLanguageName.ts';

const MOST_CHOICES = 6;
const ARROW_STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

/** Stays open after adding one, ready for the next. */
export function AddLanguageForm({ present }: { present: string[] }): ReactNode {
  const t = useTranslations('projectLanguages');
  const client = useTRPCClient();
  const ref = useProjectRef();
  const locale = useLocale();
  const nameOf = useLanguageName();
  const refresh = useRefresh();
  const field = useRef<HTMLInputElement>(null);
  const [search, setSearch] = useState('');
  const [picked, setPicked] = useState<string>();
  const add = useMutation({
    mutationFn: (code: string) => client.languages.add.mutate({ ...ref, code }),
    onSuccess: async () => {
      await refresh();
      setSearch('');
      field.current?.focus();
    },
  });

  const taken = new Set(present.map(normalizeLocale));
  const isTaken = (code: string): boolean => taken.has(normalizeLocale(code));
  const choices = searchLanguages(search, locale, present)
    .filter((code) => search !== '' || !isTaken(code))
    .slice(0, MOST_CHOICES);
  const free = choices.filter((code) => !isTaken(code));
  // Enter adds the best match, and never another one in its place.
  const best = search.trim() === '' ? undefined : choices[0];
  const chosen = free.find((code) => code === (picked ?? best));

  function pickByArrow(event: KeyboardEvent): void {
    const step = ARROW_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    setPicked(free[(chosen === undefined ? -1 : free.indexOf(chosen)) + step] ?? chosen);
  }

  return (
    <Form className="grid grid-cols-1 gap-3" onSubmit={() => chosen && add.mutate(chosen)}>
      <TextField
        ref={field}
        label={t('search')}
        autoComplete="off"
        spellCheck={false}
        maxLength={80}
        value={search}
        onKeyDown={pickByArrow}
        onChange={(event) => {
          setSearch(event.target.value);
          setPicked(undefined);
          if (add.isError) add.reset();
        }}
      />
      <LanguageChoices codes={choices} value={chosen} isTaken={isTaken} onChange={setPicked} />
      <ErrorNotice error={add.error} />
      <output className="flex min-h-5 items-center gap-1.5 text-sm text-good">
        {add.isSuccess && <Check />}
        {add.isSuccess && t('added', { name: nameOf(add.data.code) })}
      </output>
      <div className="flex flex-wrap justify-end gap-2">
        <Dialog.Close asChild>
          <Button>{t('done')}</Button>
        </Dialog.Close>
        <SubmitButton busy={add.isPending} aria-disabled={!chosen || add.isPending}>
          {present.length === 0 ? t('addAsSource') : t('submit')}
        </SubmitButton>
      </div>
    </Form>
  );
}
