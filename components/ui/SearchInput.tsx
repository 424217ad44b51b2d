import { clsx } from 'clsx';
import { Search } from 'lucide-react';
import { type ReactNode, type Ref, useEffect, useEffectEvent, useState } from 'react';

const TYPING_PAUSE_MS = 250;
const MAX_SEARCH_LENGTH = 200;

interface SearchInputProps {
  label: string;
  value: string;
  /** Called when typing pauses. */
  onSearch: (text: string) => void;
  /** Called on Enter and the down arrow, to go on to the results. */
  onDone?: () => void;
  className?: string;
  ref?: Ref<HTMLInputElement>;
}

export function SearchInput({ label, value, onSearch, onDone, className, ref }: SearchInputProps): ReactNode {
  // Null while the field simply shows `value`, which Back or "Clear filters" may change.
  const [draft, setDraft] = useState<string | null>(null);
  function commit(text: string): void {
    onSearch(text);
    setDraft(null);
  }
  const commitAfterPause = useEffectEvent(commit);

  useEffect(() => {
    if (draft === null) return undefined;
    const timer = setTimeout(() => commitAfterPause(draft), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);

  return (
    <div className={clsx('relative min-w-0', className)}>
      <Search className="pointer-events-none absolute top-2.5 left-2.5 text-muted" />
      <input
        ref={ref}
        type="search"
        className="control pl-8.5"
        aria-label={label}
        placeholder={label}
        maxLength={MAX_SEARCH_LENGTH}
        value={draft ?? value}
        onChange={(event) => setDraft(event.target.value)}
        onKeyDown={(event) => {
          if (!onDone || event.nativeEvent.isComposing || !['Enter', 'ArrowDown'].includes(event.key)) return;
          event.preventDefault();
          if (draft !== null) commit(draft);
          onDone();
        }}
      />
    </div>
  );
}
