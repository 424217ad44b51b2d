import { textsOf, WILDCARD } from '../../linking/values.ts';
import type { Expression } from '../../scanners/facts.ts';
import { readTexts } from '../../sources/readTexts.ts';
import type { LibraryContext } from '../Library.ts';
import type { KeyIndex } from './KeyIndex.ts';

/** Files that can hold keys in attributes or in a syntax of the project's own. */
const OTHER_FILE =
  /\.(?:html?|vue|svelte|astro|ejs|hbs|handlebars|mustache|njk|liquid|pug|twig|php|erb|xml)$|(?:^|\/)manifest[\w.-]*\.json$/;
const MESSAGES_NAME = /^\$?(?:t|i18n|strings|dict|translations)$/;
const MIN_READS = 3;

/**
 * A home-made library may have more ways to its messages than the translators that were found.
 * So a key counts as used wherever it is spelled: as a string, in a template, or as a path of properties.
 */
export async function findMentions(context: LibraryContext, keys: KeyIndex): Promise<string[]> {
  const { code, source, paths } = context;
  const mentions = [...code.modules.flatMap(({ strings }) => strings), ...findReads(context, keys)];
  const scanned = new Set(code.modules.map(({ path }) => path));
  const others = paths.filter(
    (path) => OTHER_FILE.test(path) && (scanned.has(path) || !/\.(?:vue|svelte)$/.test(path)),
  );
  for (const text of (await readTexts(source, others)).values()) {
    for (const [, quoted, named] of text.matchAll(/["']([\w.:/-]+)(?=["'])|__MSG_(\w+?)__/g)) {
      const mention = quoted ?? named ?? '';
      mentions.push(mention);
      // data-i18n="header.about" may stand for header.about_title as well.
      if (keys.groups.has(mention.replace(/\.[^.]*$/, '')) && !keys.messages.has(mention))
        mentions.push(`${mention}_${WILDCARD}`);
    }
  }
  return [...new Set(mentions)].filter((mention) => keys.messages.has(mention) || mention.includes(WILDCARD));
}

/** `strings.cart.title`, on anything from which several keys are read in this way. */
function findReads(
  { code: { modules, evaluator } }: LibraryContext,
  { messages, groups }: KeyIndex,
): string[] {
  const byHolder = new Map<string, Set<string>>();
  for (const module of modules) {
    const namesOf = (read: Expression): string[] => {
      if (typeof read === 'string') return [''];
      if (read.kind !== 'member') return ['name' in read ? read.name : ''];
      const texts = textsOf(evaluator.evaluate(read.property, { module }));
      return [...namesOf(read.object), texts.length === 1 ? (texts[0]?.text ?? WILDCARD) : WILDCARD];
    };
    for (const names of module.reads.map(namesOf)) {
      for (const [index, holder] of names.slice(0, -1).entries()) {
        const rest = names.slice(index + 1);
        const paths = rest.map((_, end) => rest.slice(0, end + 1).join('.'));
        const whole = paths.at(-1) ?? '';
        const path =
          paths.find((it) => messages.has(it)) ?? (groups.has(whole) ? `${whole}.${WILDCARD}` : whole);
        if (!messages.has(path) && !path.includes(WILDCARD)) continue;
        byHolder.set(holder, (byHolder.get(holder) ?? new Set()).add(path));
      }
    }
  }
  const isTelling = (path: string): boolean => messages.has(path) && /[._A-Z]/.test(path);
  return [...byHolder].flatMap(([holder, paths]) => {
    if ([...paths].filter(isTelling).length >= MIN_READS) return [...paths];
    // `dict[key]` alone is how the translator itself looks a key up.
    return MESSAGES_NAME.test(holder) ? [...paths].filter((path) => !path.startsWith(WILDCARD)) : [];
  });
}
