// Postgres stores neither NUL nor half a surrogate pair, and files, pages and JSON can hold both.

/** Shows the replacement character where either stood. */
export function storable<Text extends string | undefined>(text: Text): Text {
  return text?.toWellFormed().replaceAll('\0', '\uFFFD') as Text;
}

export function storableJson<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value, (_, it: unknown) => (typeof it === 'string' ? storable(it) : it)));
}

/** Like `storable`, for text in which a NUL is not worth showing. */
export function storableWithoutNul(text: string): string {
  return text.replaceAll('\0', '').toWellFormed();
}

export function parseStorableJson(json: string): unknown {
  return JSON.parse(json, (_key, value: unknown) =>
    typeof value === 'string' ? storableWithoutNul(value) : value,
  );
}
