/** The strings inside an array, by their dotted path from it: `0`, `1.title`. */
export function textsInList(list: unknown): Map<string, string> {
  const texts = new Map<string, string>();
  function collect(value: unknown, path: string): void {
    if (typeof value === 'string') texts.set(path, value);
    else if (typeof value === 'object' && value !== null) {
      for (const [name, item] of Object.entries(value)) collect(item, path ? `${path}.${name}` : name);
    }
  }
  if (Array.isArray(list)) collect(list, '');
  return texts;
}
