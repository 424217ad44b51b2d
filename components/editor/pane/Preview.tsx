import { directionOf, previewMessage, type Sample } from '@localens/engine/display';
import { useFormatter, useTranslations } from 'next-intl';
import { type ReactNode, useMemo } from 'react';
import { useEditor } from '../EditorScope.ts';
import { Spans } from '../text/MessageText.tsx';
import type { Row } from '../types.ts';
import { PaneHeading } from './PaneHeading.tsx';

/** The text as users see it, for a number of each plural form and for each value of a select. */
export function Preview({ row: { plural, isJson }, text }: { row: Row; text: string }): ReactNode {
  const t = useTranslations('editor.preview');
  const format = useFormatter();
  const { syntax, scope } = useEditor();
  const locale = scope.language;
  const samples = useMemo(
    () => (isJson ? [] : previewMessage(text, syntax, { locale, plural })),
    [isJson, text, syntax, locale, plural],
  );
  if (samples.length === 0) return null;

  function describe([name, value]: Sample['values'][number]): string {
    if (typeof value === 'string')
      return name ? `${name} = ${value}` : t('form', { position: Number(value) + 1 });
    return name ? `${name} = ${format.number(value)}` : format.number(value);
  }

  return (
    <section aria-label={t('title')} className="grid grid-cols-1 gap-1.5">
      <PaneHeading title={t('title')} />
      <dl
        dir={directionOf(locale)}
        className="grid grid-cols-[fit-content(40%)_minmax(0,1fr)] divide-y rounded-lg border"
      >
        {samples.map(({ values, spans }, index) => (
          <div
            key={index}
            className="col-span-full grid grid-cols-subgrid items-baseline gap-x-4 px-3 py-1.5"
          >
            <dt className="font-mono text-xs wrap-anywhere text-muted">
              <bdi dir="ltr">{values.map(describe).join(', ')}</bdi>
            </dt>
            <dd>
              <Spans spans={spans} locale={locale} />
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
