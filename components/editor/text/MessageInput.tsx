import { isolateHistory } from '@codemirror/commands';
import { Annotation, Compartment } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Insertable } from '@localens/engine/display';
import { clsx } from 'clsx';
import {
  type ReactNode,
  type Ref,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
} from 'react';
import { inputExtensions, type InputOptions, PLAIN_TEXT_INPUT } from './inputExtensions.ts';

export interface InputHandle {
  focus(): void;
  insert(markup: Pick<Insertable, 'before' | 'after'>): void;
}

interface MessageInputProps extends InputOptions {
  ref: Ref<InputHandle>;
  value: string;
  isTall: boolean;
  onChange: (text: string) => void;
  onFocus?: () => void;
}

const fromOutside = Annotation.define<true>();
const options = new Compartment();

/** A text area cannot colour its text, nor keep a placeholder whole in text that runs right to left. */
export function MessageInput(props: MessageInputProps): ReactNode {
  const {
    ref,
    value,
    isTall,
    onChange,
    onFocus,
    label,
    locale,
    highlight,
    isReadOnly,
    isInvalid,
    describedBy,
  } = props;
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const changed = useEffectEvent(onChange);
  const initial = useRef(value);

  useLayoutEffect(() => {
    const created = new EditorView({
      parent: parent.current ?? undefined,
      doc: initial.current,
      selection: { anchor: initial.current.length },
      extensions: [
        PLAIN_TEXT_INPUT,
        options.of([]),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          if (docChanged && !transactions.some((it) => it.annotation(fromOutside)))
            changed(state.doc.toString());
        }),
      ],
    });
    view.current = created;
    return () => created.destroy();
  }, []);

  useLayoutEffect(() => {
    const extensions = inputExtensions({ label, locale, highlight, isReadOnly, isInvalid, describedBy });
    view.current?.dispatch({ effects: options.reconfigure(extensions) });
  }, [label, locale, highlight, isReadOnly, isInvalid, describedBy]);

  // As an edit of its own, so that copying the source or applying a fix can be undone.
  useLayoutEffect(() => {
    const doc = view.current?.state.doc;
    if (!doc || doc.toString() === value) return;
    view.current?.dispatch({
      changes: { from: 0, to: doc.length, insert: value },
      selection: { anchor: value.length },
      annotations: [fromOutside.of(true), isolateHistory.of('full')],
    });
  }, [value]);

  useImperativeHandle(ref, () => ({
    focus: () => view.current?.focus(),
    insert({ before, after }) {
      if (!view.current) return;
      const { from, to } = view.current.state.selection.main;
      const enclosed = after === undefined ? '' : view.current.state.sliceDoc(from, to);
      view.current.focus();
      view.current.dispatch({
        changes: { from, to, insert: before + enclosed + (after ?? '') },
        selection: { anchor: from + before.length + enclosed.length },
        userEvent: 'input',
      });
    },
  }));

  return (
    <div
      ref={parent}
      onFocus={onFocus}
      className={clsx(
        'min-w-0 rounded-lg border border-line-strong text-[1rem] shadow-card -outline-offset-1 outline-accent-fill focus-within:outline-2 sm:text-[0.9375rem]',
        isReadOnly ? 'bg-subtle' : 'bg-surface',
        isTall && '[--input-height:5.5rem]',
        !highlight && 'font-mono',
      )}
    />
  );
}
