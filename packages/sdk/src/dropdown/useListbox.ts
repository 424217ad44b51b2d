'use client';

import { type KeyboardEvent, type RefObject, useEffect, useRef, useState } from 'react';
import type { LanguageOption } from '../core/types.ts';
import { findByPrefix } from './findByPrefix.ts';

const TYPING_PAUSE_MS = 700;

interface Options {
  languages: readonly LanguageOption[];
  root: RefObject<HTMLElement | null>;
  trigger: RefObject<HTMLElement | null>;
  onSelect: (locale: string) => void;
}

interface Listbox {
  isOpen: boolean;
  focusedIndex: number;
  /** Opens the menu on a language, or moves to it. */
  focus: (language: LanguageOption | undefined) => void;
  select: (language: LanguageOption) => void;
  close: () => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

export function useListbox({ languages, root, trigger, onSelect }: Options): Listbox {
  // A code and not an index, since a release may change the list while it is open.
  const [focusedCode, setFocusedCode] = useState<string>();
  const typing = useRef({ text: '', at: -Infinity });
  const isOpen = focusedCode !== undefined;
  const focusedIndex = languages.findIndex(({ code }) => code === focusedCode);

  useEffect(() => {
    if (!isOpen) return undefined;
    function closeIfOutside(event: Event): void {
      if (root.current && !event.composedPath().includes(root.current)) setFocusedCode(undefined);
    }
    document.addEventListener('pointerdown', closeIfOutside, true);
    document.addEventListener('focusin', closeIfOutside, true);
    return () => {
      document.removeEventListener('pointerdown', closeIfOutside, true);
      document.removeEventListener('focusin', closeIfOutside, true);
    };
  }, [isOpen, root]);

  function focus(language: LanguageOption | undefined): void {
    if (language) setFocusedCode(language.code);
  }

  function close(): void {
    setFocusedCode(undefined);
    typing.current.at = -Infinity;
    trigger.current?.focus();
  }

  function select(language: LanguageOption): void {
    close();
    onSelect(language.code);
  }

  /** Returns whether the key was used up. */
  function press({ key, timeStamp }: KeyboardEvent): boolean {
    const focused = languages[focusedIndex];
    if (key === 'ArrowDown') focus(languages[(focusedIndex + 1) % languages.length]);
    else if (key === 'ArrowUp') focus(languages.at(Math.max(focusedIndex, 0) - 1));
    else if (key === 'Enter' || key === ' ') {
      if (focused) select(focused);
      else focus(languages[0]);
    } else if (!isOpen) return false;
    else if (key === 'Home' || key === 'PageUp') focus(languages[0]);
    else if (key === 'End' || key === 'PageDown') focus(languages.at(-1));
    else if (key === 'Escape') close();
    else if (key.length === 1) {
      const text = (timeStamp - typing.current.at < TYPING_PAUSE_MS ? typing.current.text : '') + key;
      typing.current = { text, at: timeStamp };
      focus(findByPrefix(languages, text, focusedIndex));
    } else {
      // Tab goes on from the trigger, as if the menu had not been open.
      if (key === 'Tab') close();
      return false;
    }
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || !press(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  return { isOpen, focusedIndex, focus, select, close, onKeyDown };
}
