import type { FileSettings } from '@localens/engine/exchange';
import { MAX_IMPORT_TEXTS } from '@localens/engine/exchange/vocabulary';
import { FileText, FileWarning, X } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Badge } from '#components/ui/Badge.tsx';
import { Button } from '#components/ui/Button.tsx';
import { ListRow } from '#components/ui/List.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import type { FileResult, Holdings } from '../types.ts';
import { FileFields } from './FileFields.tsx';
import type { ChosenFile } from './readPicked.ts';

const LANGUAGES_NAMED = 4;

interface FileRowProps {
  file: ChosenFile;
  /** Undefined until the first preview with this file arrives. */
  read: FileResult | undefined;
  holdings: Holdings;
  onChange: (change: FileSettings) => void;
  onRemove: () => void;
}

export function FileRow({ file, read, holdings, onChange, onRemove }: FileRowProps): ReactNode {
  const t = useTranslations('exchange');
  const format = useFormatter();
  const labelOf = useLanguageName();
  const [isOpened, setOpened] = useState<boolean>();
  const { problem, encoding, columns = [] } = read ?? {};
  const locales = [...new Set([read, ...columns].flatMap((it) => it?.locale ?? []))];
  const ignored = columns.filter(({ role, header }) => role === 'ignored' && header !== '');
  const isAdjustable = read && (!problem || read.columns || encoding || problem.code === 'no_language');
  const isDoubtful = Boolean(problem ?? encoding) || Object.keys(file.settings).length > 0;
  const isOpen = Boolean(isAdjustable) && (isOpened ?? isDoubtful);

  const detail = read && !problem && (
    <>
      <span>{t('file.keys', { count: read.keys })}</span>
      <span className="empty:hidden">
        {locales.length > LANGUAGES_NAMED
          ? t('file.languages', { count: locales.length })
          : format.list(locales.map(labelOf))}
      </span>
      {read.namespace && <span>{t('file.inNamespace', { name: read.namespace })}</span>}
      {ignored.length > 0 && (
        <span>{t('file.ignored', { headers: format.list(ignored.map(({ header }) => header)) })}</span>
      )}
    </>
  );
  const explanation =
    problem && t(`problems.${problem.code}`, { detail: problem.detail, limit: MAX_IMPORT_TEXTS });
  const notice = (problem || encoding || isOpen) && (
    <div className="grid gap-3 pb-1 sm:pl-10">
      {explanation && (
        <Notice tone="bad">
          {problem.line ? t('file.atLine', { line: problem.line, explanation }) : explanation}
        </Notice>
      )}
      {encoding && !problem && <Notice tone="warn">{t('file.notUnicode', { encoding })}</Notice>}
      {isOpen && read && (
        <FileFields read={read} settings={file.settings} holdings={holdings} onChange={onChange} />
      )}
    </div>
  );

  return (
    <ListRow
      leading={problem ? <FileWarning className="text-bad" /> : <FileText />}
      title={
        <>
          {file.name}
          {read?.format && <Badge>{read.format}</Badge>}
        </>
      }
      detail={detail}
      notice={notice}
    >
      {isAdjustable && (
        <Button
          size="small"
          aria-expanded={isOpen}
          aria-description={file.name}
          onClick={() => setOpened(!isOpen)}
        >
          {t('file.adjust')}
        </Button>
      )}
      <Button
        variant="ghost"
        size="icon"
        aria-label={t('file.remove', { name: file.name })}
        onClick={onRemove}
      >
        <X />
      </Button>
    </ListRow>
  );
}
