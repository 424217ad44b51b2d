import type { FileFacts, HardcodedText } from '../../scanners/facts.ts';
import { nameOf } from '../../sources/paths.ts';
import { isCountryName } from '../../text/isCountryName.ts';
import { translatableWords } from '../../text/words.ts';

const CHOICE = /^option$|(?:Option|Item)$|-(?:option|item)$/;
const DEVELOPER_TEXT = /^\[?(?:DEV|DEBUG)\b|^Test [cC]onsole$/;
const SAMPLE = /^(?:(?:John|Jane) (?:Doe|Smith)|Acme(?: \w+\.?)?|"[^"]+" <\S+@\S+>|key: value)$/i;

/** Text that is shown, but as likely a name, a code or a sample as something to translate. */
export function mayStayAsItIs(found: HardcodedText, module: FileFacts): boolean {
  return (
    DEVELOPER_TEXT.test(found.text) ||
    mayBeName(found) ||
    isSample(found) ||
    spellsCode(found, module) ||
    quotesValue(found, module)
  );
}

/** Tables of one-word labels, and the alt text of logos, are as often names of products as words to translate. */
function mayBeName({ rule, text, holder }: HardcodedText): boolean {
  const isInTable = rule === 'hardcoded-constant';
  if ((isInTable || holder === 'alt') && /^[A-Z][a-z]+$/.test(text)) return true;
  return (isInTable || CHOICE.test(holder)) && isCountryName(text);
}

/** A placeholder that shows what to type: "Jane Doe", or addresses and numbers with one word between them. */
function isSample({ text, holder }: HardcodedText): boolean {
  if (!/placeholder$/i.test(holder)) return false;
  return SAMPLE.test(text) || (/:\/\/|\d{6}/.test(text) && translatableWords(text).length < 2);
}

/** A choice such as OPTIONS, or a button that reads as the command DELTA_CALIBRATE which it sends. */
function spellsCode({ rule, text, holder }: HardcodedText, { strings }: FileFacts): boolean {
  if (!/^[A-Z][A-Z\d -]+$/.test(text)) return false;
  const code = text.replaceAll(/[ -]/g, '_');
  if (code !== text) return strings.some((string) => string.startsWith(code));
  return rule === 'hardcoded-constant' || holder === 'placeholder' || CHOICE.test(holder);
}

/** `<strong>record</strong>`, where the code around it has a value or a key of that name, or is named so. */
function quotesValue({ rule, text, holder }: HardcodedText, { path, strings }: FileFacts): boolean {
  if (rule !== 'hardcoded-jsx' || !/^[a-z]+$/.test(text)) return false;
  const name = nameOf(path);
  if (/[a-z][A-Z]/.test(name) && name.toLowerCase().startsWith(`${text}.`)) return true;
  const isValue = (string: string): boolean => string === text || string.endsWith(`.${text}`);
  return /^(?:b|strong|mark)$/.test(holder) && strings.some(isValue);
}
