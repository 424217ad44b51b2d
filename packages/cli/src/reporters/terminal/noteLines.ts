import type { Note } from '@localens/engine';
import { clamp, hang } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { counted } from '../../terminal/wording.ts';
import { formatLocation, type Style } from './style.ts';

const NOTICES_SHOWN = 5;
const NOTICE_LINES = 4;

export function noteLines(
  notes: readonly Note[],
  style: Style,
  { verbose }: { verbose?: boolean },
): string[] {
  const marker = style.colors.blue('•');
  if (verbose) return notes.map((note) => `${marker} ${describe(note, style)}`);

  const notices = notes.filter(({ level }) => level === 'notice');
  const texts = notices.slice(0, NOTICES_SHOWN).map((note) => describe(note, style));
  if (notices.length > NOTICES_SHOWN) {
    texts.push(`${counted(notices.length - NOTICES_SHOWN, 'more note')} under --verbose.`);
  }
  return texts.flatMap((text) => hang(marker, clamp(text, style.width - 2, NOTICE_LINES)));
}

function describe({ message, file, line }: Note, style: Style): string {
  return file ? `${formatLocation({ file, line }, style)}: ${plainText(message)}` : plainText(message);
}
