import { CircleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useRuleText } from '#components/findings/useRuleText.ts';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { List } from '#components/ui/List.tsx';
import { KeyLink } from './KeyLink.tsx';
import { ReleasedText } from './ReleasedText.tsx';
import type { HeldMessage } from './types.ts';

export function HeldMessages({ messages }: { messages: HeldMessage[] }): ReactNode {
  const t = useTranslations('releases.held');
  const nameOf = useLanguageName();
  const ruleText = useRuleText();

  return (
    <List>
      {messages.map(({ key, language, text, rule, reason, replacement, shipped }, at) => (
        <li
          key={at}
          className="grid grid-cols-1 gap-x-6 gap-y-2 px-4 py-3 sm:px-5 md:grid-cols-[2fr_3fr_3fr]"
        >
          <div className="min-w-0">
            <KeyLink name={key} language={language} />
            <p className="text-sm wrap-anywhere text-muted">
              {nameOf(language)} · {ruleText(rule).name}
            </p>
          </div>
          <div className="min-w-0">
            <ReleasedText text={text} locale={language} />
            <p lang="en" className="mt-0.5 flex gap-1.5 text-sm wrap-anywhere text-bad">
              <CircleAlert className="mt-0.5" />
              {reason}
            </p>
          </div>
          <div className="min-w-0 border-l-2 pl-3">
            <p className="text-sm text-muted">{t(`replacements.${replacement}`)}</p>
            {shipped !== null && (
              <ReleasedText text={shipped} locale={replacement === 'earlier' ? language : undefined} />
            )}
          </div>
        </li>
      ))}
    </List>
  );
}
