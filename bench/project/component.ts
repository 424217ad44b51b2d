import { phrase } from './languages.ts';
import type { Random } from './Random.ts';

export interface Key {
  path: string;
  kind: 'plain' | 'arguments' | 'plural' | 'rich';
  words: number;
  isOrphan?: boolean;
}

interface Component {
  code: string;
  keys: Key[];
  /** As "rule key locale", or "rule text". */
  faults: string[];
}

const ROLES = ['title', 'hint', 'label', 'action', 'notice', 'caption', 'error', 'help'];

const CALLS: Record<Key['kind'], (key: string) => string> = {
  plain: (key) => `<span className="text-sm">{t('${key}')}</span>`,
  arguments: (key) => `<p>{t('${key}', { name: user.name, total })}</p>`,
  plural: (key) => `<p>{t('${key}', { count: visible.length })}</p>`,
  rich: (key) => `<p>{t.rich('${key}', { b: (chunks) => <b>{chunks}</b> })}</p>`,
};

function kindFor(roll: number): Key['kind'] {
  if (roll < 0.72) return 'plain';
  if (roll < 0.92) return 'arguments';
  return roll < 0.97 ? 'plural' : 'rich';
}

function wrap(namespace: string, markup: string[]): string {
  return `'use client';

import { useCallback, useEffect, useMemo, useState } from 'react';
import { useTranslations } from 'next-intl';

type Status = 'open' | 'paid' | 'void';

interface Row {
  id: string;
  owner: string;
  amount: number;
  status: Status;
}

export interface Props {
  rows: Row[];
  user: { id: string; name: string };
  pageSize?: number;
  onSave(ids: string[]): Promise<void>;
}

function sum(rows: Row[]): number {
  return rows.reduce((amount, row) => amount + row.amount, 0);
}

export function Panel({ rows, user, pageSize = 25, onSave }: Props) {
  const t = useTranslations('${namespace}');
  const [query, setQuery] = useState('');
  const [page, setPage] = useState(0);
  const [busy, setBusy] = useState(false);

  const visible = useMemo(() => {
    const needle = query.trim().toLowerCase();
    const matches = rows.filter((row) => row.owner.toLowerCase().includes(needle));
    return matches.slice(page * pageSize, (page + 1) * pageSize);
  }, [rows, query, page, pageSize]);
  const total = sum(visible);

  useEffect(() => {
    setPage(0);
  }, [query]);

  const save = useCallback(async () => {
    setBusy(true);
    try {
      await onSave(visible.map((row) => row.id));
    } finally {
      setBusy(false);
    }
  }, [onSave, visible]);

  return (
    <section className="flex flex-col gap-4 p-6">
${markup.map((line) => `      ${line}`).join('\n')}
    </section>
  );
}
`;
}

/** A React component that uses `keyCount` keys. Some have dynamic keys, hardcoded text or an undefined key. */
export function writeComponent(
  random: Random,
  index: number,
  namespace: string,
  keyCount: number,
): Component {
  const keys: Key[] = [];
  const faults: string[] = [];
  const section = `panel${index}`;
  function define(name: string, kind: Key['kind'] = 'plain'): string {
    keys.push({ path: `${namespace}.${section}.${name}`, kind, words: 2 + random.below(7) });
    return `${section}.${name}`;
  }

  const markup = [
    `<h2 className="text-xl font-semibold">{t('${define('heading')}')}</h2>`,
    `<input value={query} placeholder={t('${define('filter')}')} onChange={(event) => setQuery(event.target.value)} />`,
    `<button type="button" disabled={busy} onClick={save}>{t('${define('submit')}')}</button>`,
    '<ul className="divide-y">',
    '  {visible.map((row) => (',
    '    <li key={row.id} className="flex justify-between py-2">',
    '      <span>{row.owner}</span>',
  ];
  if (index % 5 === 0) {
    for (const status of ['open', 'paid', 'void']) define(`status.${status}`);
    markup.push(`      <span>{t(\`${section}.status.\${row.status}\`)}</span>`);
  }
  markup.push('    </li>', '  ))}', '</ul>');
  if (index % 5 === 1)
    markup.push(`<output>{t(busy ? '${define('saving')}' : '${define('saved')}')}</output>`);
  if (index % 2 === 0) {
    const text = phrase(random, 'en', 4);
    markup.push(`<p className="text-sm">${text}</p>`);
    faults.push(`hardcoded-jsx ${text}`);
  }
  if (index % 4 === 1) {
    markup.push(CALLS.plain(`${section}.undefinedKey`));
    faults.push(`missing-keys ${namespace}.${section}.undefinedKey en`);
  }
  while (keys.length < keyCount) {
    markup.push('<div className="grid grid-cols-2 gap-2">');
    for (let cell = 0; cell < 4 && keys.length < keyCount; cell++) {
      const kind = kindFor(random.next());
      markup.push(`  ${CALLS[kind](define(random.pick(ROLES) + keys.length, kind))}`);
    }
    markup.push('</div>');
  }
  return { code: wrap(namespace, markup), keys, faults };
}
