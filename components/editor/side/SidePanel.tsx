import { useTranslations } from 'next-intl';
import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import type { Row } from '../types.ts';
import type { DetailQuery } from '../useRows.ts';
import { CodeContext } from './CodeContext.tsx';
import { Comments } from './Comments.tsx';
import { History } from './History.tsx';
import { OtherLanguages } from './OtherLanguages.tsx';
import { Screenshots } from './Screenshots.tsx';

const TABS = ['context', 'others', 'history', 'comments'] as const;

interface SidePanelProps {
  row: Row;
  detail: DetailQuery;
  tab: string;
  onTab: (tab: string) => void;
}

export function SidePanel({ row, detail, tab, onTab }: SidePanelProps): ReactNode {
  const t = useTranslations('editor');
  const panels = {
    context: (
      <>
        <Screenshots key={row.keyId} row={row} />
        <QueryView query={detail}>{({ usages }) => <CodeContext row={row} usages={usages} />}</QueryView>
      </>
    ),
    others: (
      <QueryView query={detail}>{({ others }) => <OtherLanguages row={row} others={others} />}</QueryView>
    ),
    history: <History key={row.keyId} row={row} />,
    comments: <Comments key={row.keyId} row={row} />,
  };

  return (
    <Tabs.Root
      value={tab}
      onValueChange={onTab}
      className="flex shrink-0 flex-col bg-canvas max-xl:min-h-64 max-xl:border-t xl:w-[clamp(21rem,33%,26rem)] xl:border-l"
    >
      <Tabs.List
        aria-label={t('about')}
        className="flex shrink-0 overflow-x-auto border-b px-2 [scrollbar-width:none]"
      >
        {TABS.map((name) => (
          <Tabs.Trigger
            key={name}
            value={name}
            className="relative flex h-11 shrink-0 items-center gap-1 rounded-md px-2 text-sm font-medium text-muted -outline-offset-4 after:absolute after:inset-x-2 after:bottom-0 after:h-0.5 hover:text-ink aria-selected:text-ink aria-selected:after:bg-ink"
          >
            {t(`${name}.title`)}
            {name === 'comments' && row.comments > 0 && <Badge tone="accent">{row.comments}</Badge>}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {TABS.map((name) => (
        <Tabs.Content
          key={name}
          value={name}
          className="relative min-h-0 flex-1 text-sm -outline-offset-2 xl:overflow-y-auto"
        >
          {panels[name]}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
