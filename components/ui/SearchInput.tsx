import { clsx } from 'clsx';
import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';

const TYPING_PAUSE_MS = 250;
const MAX_SEARCH_LENGTH = 200;

interface SearchInputProps {
  label: string;
  value: string;
  /** Called when typing pauses. */
  onSearch: (text: string) => void;
  className?: string;
}

export function SearchInput({ label, value, onSearch, className }: SearchInputProps): ReactNode {
  // Null while the field simply shows `value`, which Back or "Clear filters" may change.
  const [draft, setDraft] = useState<string | null>(null);
  const commit = useEffectEvent((text: string) => {
    onSearch(text);
    setDraft(null);
  });

  useEffect(() => {
    if (draft === null) return undefined;
    const timer = setTimeout(() => commit(draft), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);

  return (
    <div className={clsx('relative min-w-0', className)}>
      <Search className="pointer-events-none absolute top-2.5 left-2.5 text-muted" />
      <input
        type="search"
        className="control pl-8.5"
        aria-label={label}
        placeholder={label}
        maxLength={MAX_SEARCH_LENGTH}
        value={draft ?? value}
        onChange={(event) => setDraft(event.target.value)}
      />
    </div>
  );
}
