import type { BorrowedMessage } from '../../catalog/borrowSource.ts';
import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { callsNamed, type LinkedCode } from '../../linking/linkCode.ts';
import { literalsOf } from '../../linking/toPlainData.ts';
import { messageIds } from './messageIds.ts';
import type { ProjectMacros } from './readMacros.ts';

/** Each macro's message, under the name that the catalogs have for it. */
export function messagesOfMacros({ all }: ProjectMacros, catalogs: readonly LoadedFile[]): BorrowedMessage[] {
  const known = new Set(catalogs.flatMap(({ parsed }) => parsed.entries.map(({ name }) => name)));
  return all.flatMap(({ macro: { id, message, context, start }, module }) => {
    if (id === null || message === '') return [];
    const names = messageIds(message, context);
    const name = id ?? names.find((it) => known.has(it)) ?? names[0];
    return { name, text: message, at: { module, offset: start } };
  });
}

/** `i18n._({ id, message })`, `i18n._(id, values, { message })` and `<Trans id message>`. */
export function messagesOfCalls(code: LinkedCode): BorrowedMessage[] {
  const { evaluator } = code;
  return callsNamed(code, /(?:^|\.)(?:_|i18n\.t|Trans)$/).flatMap((site) => {
    const first = evaluator.argument(site, 0);
    const ids = literalsOf(evaluator, [...first, ...evaluator.property(first, 'id')]);
    const texts = literalsOf(
      evaluator,
      evaluator.property([...first, ...evaluator.argument(site, 2)], 'message'),
    );
    const [name, text] = ids.length === 1 && texts.length === 1 ? [...ids, ...texts] : [];
    return name && text ? { name, text, at: { module: site.place.module, offset: site.call.offset } } : [];
  });
}

/** A PO file names each message without an id by its source text. */
export function messagesOfIds(catalogs: readonly LoadedFile[]): BorrowedMessage[] {
  return catalogs.flatMap((file) =>
    file.parsed.entries.flatMap(({ name, gettext }) =>
      gettext && !gettext.comments.includes('js-lingui-explicit-id')
        ? { name, text: gettext.id, at: { file, path: [name] } }
        : [],
    ),
  );
}
