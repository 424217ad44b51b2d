import { identityOf, type LocalKey } from '@localens/engine/strings';
import type { AppStrings } from '@localens/engine/strings/read';
import type { Item } from '@localens/engine/translate';
import { nameKeys } from '../../transfer/nameTexts.ts';

/** A key with the text that it is translated from. */
export interface SourceText {
  key: LocalKey;
  item: Item;
}

export function sourceTextsOf(app: AppStrings): SourceText[] {
  const keys = new Map(app.keys.map((key) => [identityOf(key), key]));
  return nameKeys(app, app.keys).flatMap(({ key: name, ...key }) => {
    const { namespace, sourcePath, isJson, plural, context } = key;
    const lender = sourcePath ? keys.get(identityOf({ namespace, path: sourcePath })) : key;
    const source = lender?.texts[app.sourceLocale];
    return source === undefined
      ? []
      : { key, item: { kind: 'message' as const, name, source, isJson, plural, context } };
  });
}
