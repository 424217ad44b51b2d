import { CliError } from '../../CliError.ts';
import { type Author, shortDigest } from '../lock/Lock.ts';
import type { Part } from '../openParts.ts';
import type { Answer, Task } from '../Task.ts';
import type { MessageFiles, Translation } from './MessageFiles.ts';
import type { SourceText } from './sourceTextsOf.ts';

/** How many texts are tried on a file before anything is paid for. */
const SAMPLE = 20;

interface TaskInput {
  part: Part;
  files: MessageFiles;
  locale: string;
  asked: SourceText[];
  reused: Map<SourceText, string>;
  author: Author;
}

export function createMessageTask({ part, files, locale, asked, reused, author }: TaskInput): Task {
  const translationOf = ({ key, item }: SourceText, text: string): Translation => ({
    key,
    locale,
    text,
    author,
    source: shortDigest(item.source),
  });

  async function refuseUnwritable(): Promise<void> {
    // A plural in the source's forms may not fit a file that the translation's would.
    const sample = asked
      .filter(({ item }) => !item.source.includes('plural'))
      .slice(0, SAMPLE)
      .map(({ key: { namespace, path, isJson }, item }) => ({
        namespace,
        path,
        isJson,
        locale,
        text: item.source,
      }));
    const { refused } = await files.plan(sample);
    const [first] = refused;
    if (first && refused.length === sample.length)
      throw new CliError('unwritable', `Nothing can be written for ${locale}: ${first.reason}.`);
  }

  return {
    part,
    locale,
    items: asked.map(({ item }) => item),
    reused: reused.size,
    replaced: [...asked, ...reused.keys()].flatMap((text) =>
      files.stampOf(text, locale)?.author === 'person'
        ? { path: part.path, locale, key: text.item.name, text: text.key.texts[locale] ?? '' }
        : [],
    ),
    async begin() {
      await refuseUnwritable();
      const names = new Map(
        Array.from(reused, ([text, known]) => [translationOf(text, known), text.item.name]),
      );
      const refused = await files.save([...names.keys()]);
      return Array.from(refused, ([translation, reason]) => ({
        key: names.get(translation) ?? '',
        problems: [explainRefusal(reason)],
      }));
    },
    async keep(answers) {
      const translations = answers.map(({ index, result }) => {
        const text = asked[index];
        return text && 'text' in result ? translationOf(text, result.text) : undefined;
      });
      const refused = await files.save(translations.filter((it) => it !== undefined));
      return answers.map((answer, at): Answer => {
        const translation = translations[at];
        const reason = translation && refused.get(translation);
        return reason ? { ...answer, result: { problems: [explainRefusal(reason)] } } : answer;
      });
    },
  };
}

function explainRefusal(reason: string): string {
  return `It cannot be written: ${reason}.`;
}
