import { type EngineId, pseudoEngine } from '@localens/engine/translate';
import { findApertium } from '@localens/engine/translate/apertium';
import { listEngines } from '../../api/translate.ts';
import { CliError } from '../../CliError.ts';
import type { Part } from '../openParts.ts';
import type { Session } from '../Session.ts';
import { createLocalTranslator } from './createLocalTranslator.ts';
import { createServerTranslator } from './createServerTranslator.ts';
import type { Translator } from './Translator.ts';

const CHOICES = [
  'Choose one with --engine, or "engine" in the config:',
  '  model     a language model, connected on a Localens server (`localens login`)',
  '  deepl     DeepL, connected on a Localens server',
  '  apertium  free and offline, where Apertium and the language pair are installed',
  '  pseudo    no translation, but accented text for trying a layout',
].join('\n');

export function namedEngine({ config }: Part, { options }: Session): EngineId | undefined {
  return options.engine ?? config.engine;
}

/** The translator for each of some languages of a part. One that the engine does not know has none. */
export async function chooseTranslators(
  part: Part,
  locales: readonly string[],
  session: Session,
): Promise<{ engine: EngineId; translators: Map<string, Translator> }> {
  const named = namedEngine(part, session);
  const translators = new Map<string, Translator>();
  const apertium = named === 'apertium' ? await findApertium() : undefined;
  for (const locale of locales) {
    const engine =
      named === 'pseudo'
        ? pseudoEngine
        : apertium?.supports({ sourceLocale: part.sourceLocale, targetLocale: locale }) && apertium;
    if (engine) translators.set(locale, createLocalTranslator(engine, session));
  }
  const rest = locales.filter((locale) => !translators.has(locale));
  if (named && rest.length === 0) return { engine: named, translators };

  const remote = await session.connect(part).catch((error: unknown) => {
    if (!(error instanceof CliError) || error.code !== 'not_signed_in') throw error;
    if (!named) throw new CliError('no_engine', `No engine is chosen. ${error.message}`, CHOICES);
    if (named !== 'apertium') throw error;
    if (translators.size === 0) throw noApertium(part, rest, apertium !== undefined);
  });
  if (!remote) return { engine: 'apertium', translators };

  const list = await listEngines(remote, part.sourceLocale, rest);
  const engine = named ?? list.default;
  if (!engine)
    throw new CliError('no_engine', `${remote.client.server} has no engine for these languages.`, CHOICES);
  const offer = list.engines.find(({ id }) => id === engine);
  const translator = createServerTranslator(engine, remote, session);
  // An engine that is not set up is asked all the same, as the server's refusal says how to set it up.
  const isAsked = (locale: string): boolean =>
    offer?.isAvailable ? offer.targetLocales.includes(locale) : translators.size === 0;
  for (const locale of rest.filter(isAsked)) translators.set(locale, translator);
  return { engine, translators };
}

function noApertium({ sourceLocale }: Part, locales: readonly string[], isInstalled: boolean): CliError {
  return new CliError(
    'no_engine',
    isInstalled
      ? `Apertium has no language pair from ${sourceLocale} to ${locales.slice(0, 5).join(' or ')}.`
      : 'Apertium is not installed.',
    'Install the pair, as in `apt install apertium-eng-spa`, or run `localens login` for a server that has it.',
  );
}
