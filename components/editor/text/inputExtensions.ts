import { history, historyKeymap, insertNewline, standardKeymap } from '@codemirror/commands';
import { EditorState, type Extension, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  Direction,
  EditorView,
  highlightSpecialChars,
  keymap,
} from '@codemirror/view';
import { directionOf, type Highlighter, languageTagOf } from '@localens/engine/display';
import { directionOfMarkup, MARKUP_STYLES } from './markupStyles.ts';

export const PLAIN_TEXT_INPUT: Extension = [
  // A carriage return is a character of the text, and has to survive.
  EditorState.lineSeparator.of('\n'),
  EditorView.clipboardInputFilter.of((text) => text.replaceAll('\r\n', '\n')),
  EditorView.lineWrapping,
  history(),
  highlightSpecialChars(),
  keymap.of([
    { key: 'Enter', run: insertNewline, shift: insertNewline },
    ...standardKeymap,
    ...historyKeymap,
  ]),
  EditorView.theme({
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'inherit', lineHeight: '1.6' },
    '.cm-content': {
      padding: '0.5rem 0',
      minHeight: 'var(--input-height)',
      caretColor: 'var(--color-ink) !important',
    },
    '.cm-line': { padding: '0 0.75rem' },
    '.cm-specialChar': { color: 'var(--color-bad)' },
  }),
];

export interface InputOptions {
  label: string;
  locale: string;
  /** Undefined for JSON, which is code. */
  highlight: Highlighter | undefined;
  isReadOnly: boolean;
  isInvalid: boolean;
  describedBy: string;
}

export function inputExtensions({
  label,
  locale,
  highlight,
  isReadOnly,
  isInvalid,
  describedBy,
}: InputOptions): Extension {
  const direction = highlight ? directionOf(locale) : 'ltr';
  return [
    EditorState.readOnly.of(isReadOnly),
    EditorView.editorAttributes.of({ dir: direction }),
    EditorView.contentAttributes.of({
      'aria-label': label,
      'aria-invalid': String(isInvalid),
      'aria-describedby': describedBy,
      lang: languageTagOf(locale) ?? '',
      dir: direction,
      spellcheck: String(highlight !== undefined),
    }),
    highlight ? markup(highlight, direction) : [],
  ];
}

function markup(highlight: Highlighter, surrounding: 'ltr' | 'rtl'): Extension {
  function decorate({ doc }: EditorState): DecorationSet {
    let at = 0;
    const ranges = highlight(doc.toString()).flatMap(({ kind, text }) => {
      at += text.length;
      if (kind === 'text') return [];
      const dir = directionOfMarkup(kind, surrounding);
      return Decoration.mark({
        class: MARKUP_STYLES[kind],
        attributes: { dir, spellcheck: 'false', 'data-markup': kind },
        bidiIsolate: dir === 'rtl' ? Direction.RTL : Direction.LTR,
      }).range(at - text.length, at);
    });
    return Decoration.set(ranges);
  }

  return StateField.define<DecorationSet>({
    create: decorate,
    update: (decorations, { docChanged, state }) => (docChanged ? decorate(state) : decorations),
    provide: (field) => [EditorView.outerDecorations.from(field), EditorView.bidiIsolatedRanges.from(field)],
  });
}
