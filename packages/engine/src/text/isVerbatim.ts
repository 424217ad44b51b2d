import { isOnlyBrands } from './brands.ts';

const COMMAND =
  /^(?:[$>] )?(?:sudo |(?:npm|pnpm|yarn|bun|pip3?|brew|choco|scoop|winget|apk|apt|apt-get|yum|dnf|cargo|helm|composer|gem) (?:i|install|add|run|create|update|upgrade|bucket|remove|require)\b|git (?:clone|pull|push|commit|checkout) |docker(?:[ -]compose)? (?:run|pull|up|down|exec|build)\b|(?:npx|curl|wget|kubectl|chmod|mkdir|systemctl|ffmpeg|ssh-keygen) |export [A-Z_]+=)/;
const CODE = [
  /^[[{]\s*['"{[].*[\]}]$/s,
  /^<([a-z][\w-]*)\s[^<>]*=[^<>]*>\s*(?:<\/\1>)?$/,
  /^(?:import .* from ['"]|(?:const|let|var) \w+ = |function \w*\(|SELECT .* FROM )/s,
  /^[.#]?[\w-]+ \{\s*[\w-]+: [^{}]*\}$/,
  /^[!-~…]*(?:=|\]\()[!-~…]*$/,
  /^:[!-~…]+:$/,
  /^[a-z][\w-]*(?: [a-z][\w:-]*)?(?: --[a-z][\w-]*(?:[ =][^\s-]\S*)?)+$/,
  /^-----BEGIN [A-Z ]+-----/,
  /^\{\{[^{}]*\}\}$/,
];
const FILLER = /^Lorem ipsum\b/i;
const FONT_STACK = /, *(?:sans-serif|serif|monospace)$/;
const SHORTCUT = /^(?:Ctrl|Cmd|Alt|Shift|Option|Meta|[⌘⌥⇧])(?: *\+ *\w+)+$/;
const COPYRIGHT_HOLDER = /^©[\s\d{…}–-]*(?:\p{Lu}[\p{L}.,]* *){0,4}$/u;

/** A command or a piece of code or data, as opposed to a sentence that mentions one. */
export function looksLikeCode(text: string): boolean {
  return COMMAND.test(text) || CODE.some((pattern) => pattern.test(text));
}

/** Text that has words, and is still shown as it is in every language. */
export function isVerbatim(untrimmed: string): boolean {
  const text = untrimmed.trim();
  return (
    isOnlyBrands(text) ||
    looksLikeCode(text) ||
    [FILLER, FONT_STACK, SHORTCUT, COPYRIGHT_HOLDER].some((pattern) => pattern.test(text))
  );
}
