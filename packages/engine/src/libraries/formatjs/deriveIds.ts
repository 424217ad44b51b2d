import { type BinaryToTextEncoding, hash } from 'node:crypto';
import { parse } from '@formatjs/icu-messageformat-parser';
import { hoistSelectors } from '@formatjs/icu-messageformat-parser/manipulator.js';
import { printAST } from '@formatjs/icu-messageformat-parser/printer.js';
import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { pathOf } from '../../formats/Format.ts';
import type { Descriptor } from './descriptors.ts';

/** The id that the build gives a descriptor without one. Undefined if that cannot be told. */
export type DeriveId = (descriptor: Descriptor) => string | undefined;

type Scheme = (content: string) => string;

const ALGORITHMS = ['sha512', 'sha1', 'md5', 'sha256'];
const ENCODINGS: BinaryToTextEncoding[] = ['base64', 'base64url', 'hex'];
const SAMPLE_SIZE = 40;

/**
 * The id pattern may be set in a Babel, SWC, bundler or ESLint config, or on a command line.
 * So it is not looked for: the hash that yields the project's keys is the one in use.
 */
export function createIdDeriver(
  files: readonly LoadedFile[],
  sourceLocale: string,
  all: readonly Descriptor[],
): DeriveId {
  const idless = all.filter(({ ids }) => ids.length === 0);
  const entries = idless.length > 0 ? files.flatMap(({ parsed }) => parsed.entries) : [];
  const keys = new Set(entries.map((entry) => pathOf(entry).join('.')));
  const scheme = findScheme(
    idless.filter(({ shorthand }) => !shorthand),
    keys,
  );
  const byText = new Map(
    files
      .filter(({ locale }) => locale === sourceLocale)
      .flatMap(({ parsed }) =>
        parsed.entries.map((entry) => [entry.value, pathOf(entry).join('.')] as const),
      ),
  );

  const prefixes = new Map<string, string>();
  for (const { shorthand } of idless) {
    if (!shorthand || prefixes.has(shorthand.path)) continue;
    const prefix = prefixesOf(shorthand.path).find((it) => keys.has(it + shorthand.name));
    if (prefix !== undefined) prefixes.set(shorthand.path, prefix);
  }

  return (descriptor) => {
    const { shorthand, defaultMessage } = descriptor;
    const prefix = shorthand && prefixes.get(shorthand.path);
    if (shorthand && prefix !== undefined) return prefix + shorthand.name;
    if (defaultMessage === undefined) return undefined;
    const hashes = scheme && !shorthand ? contentsOf(descriptor).map(scheme) : [];
    const texts = spellingsOf(defaultMessage);
    if (hashes.length > 0) return hashes.find((id) => keys.has(id)) ?? hashes[0];
    return texts.find((text) => keys.has(text)) ?? texts.map((text) => byText.get(text)).find(Boolean);
  };
}

function findScheme(descriptors: readonly Descriptor[], keys: ReadonlySet<string>): Scheme | undefined {
  const step = Math.ceil(descriptors.length / SAMPLE_SIZE);
  const contents = descriptors.filter((_, index) => index % step === 0).flatMap(contentsOf);
  const lengths = new Set([...keys].filter((key) => /^[\w+/=-]{4,}$/.test(key)).map(({ length }) => length));
  let best: { scheme: Scheme; hits: number } | undefined;
  for (const algorithm of ALGORITHMS) {
    for (const encoding of ENCODINGS) {
      const digests = contents.map((content) => hash(algorithm, content, encoding));
      for (const length of lengths) {
        const hits = digests.filter((digest) => keys.has(digest.slice(0, length))).length;
        const scheme: Scheme = (content) => hash(algorithm, content, encoding).slice(0, length);
        if (hits > (best?.hits ?? 0)) best = { scheme, hits };
      }
    }
  }
  return best?.scheme;
}

function contentsOf({ defaultMessage, description }: Descriptor): string[] {
  if (defaultMessage === undefined) return [];
  const sorted = (_: string, value: unknown): unknown =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).toSorted()) : value;
  const notes =
    typeof description === 'object'
      ? [JSON.stringify(description, sorted), JSON.stringify(description)]
      : [description];
  return spellingsOf(defaultMessage).flatMap((text) =>
    notes.map((note) => (note ? `${text}#${note}` : text)),
  );
}

/** By default, with `preserveWhitespace`, and with `flatten`. */
function spellingsOf(message: string): string[] {
  const collapsed = collapseWhiteSpace(message);
  try {
    const flattened = /[{<']/.test(message) ? printAST(hoistSelectors(parse(collapsed))) : collapsed;
    return [...new Set([collapsed, message, flattened])];
  } catch {
    return [collapsed, message];
  }
}

export function collapseWhiteSpace(text: string): string {
  return text.trim().replaceAll(/\s+/g, ' ');
}

/** What babel-plugin-react-intl-auto can put before a name, longest first. */
function prefixesOf(path: string): string[] {
  const names = path.replace(/\.\w+$/, '').split('/');
  return [names, names.slice(0, -1)]
    .flatMap((parts) => parts.map((_, start) => `${parts.slice(start).join('.')}.`))
    .toSorted((a, b) => b.length - a.length)
    .concat('');
}
