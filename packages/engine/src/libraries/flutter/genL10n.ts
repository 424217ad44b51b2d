import type { Entry } from '../../formats/Format.ts';
import { NO_NAMES } from '../../linking/members.ts';
import { type CallSite, Certainty } from '../../linking/values.ts';
import { folderOf, nameOf, nearest } from '../../sources/paths.ts';
import { createGenL10nSyntax } from '../../syntaxes/genL10n.ts';
import { readMessage } from '../../syntaxes/Message.ts';
import type { KeyUse, Library } from '../Library.ts';
import { createReceiverJudge, type Verdict } from './createReceiverJudge.ts';
import { readL10nSettings } from './readL10nSettings.ts';

const NO_MESSAGE = new Set(['localeName', 'hashCode', 'runtimeType', 'toString', 'noSuchMethod', 'then']);

/** Flutter's generator, which makes a getter or a method of each message. */
export const genL10n: Library = async ({ code, files, source, paths }) => {
  const packages = new Map(
    paths.filter((path) => nameOf(path) === 'pubspec.yaml').map((path) => [folderOf(path), folderOf(path)]),
  );
  const folder = nearest(packages, files[0]?.path ?? '') ?? '';
  const { templateFile, className, usesEscaping, isRelaxed } = await readL10nSettings(source, folder);
  const template =
    files.find(({ path }) => nameOf(path) === templateFile) ?? files.find(({ locale }) => locale === 'en');
  const messages = new Map(template?.parsed.entries.map((entry) => [entry.name, entry]));
  const keys = new Set(files.flatMap(({ parsed }) => parsed.entries.map(({ name }) => name)));
  const namesIn = ({ declaredArguments = [], value }: Entry): string[] => [
    ...declaredArguments,
    ...(String(value).match(/(?<=\{)\w+(?=[,}])/g) ?? []),
  ];
  const syntax = createGenL10nSyntax({
    usesEscaping,
    relaxedNames: isRelaxed ? [...new Set([...messages.values()].flatMap(namesIn))] : undefined,
  });

  const modules = code.modules.filter(({ path }) => path.endsWith('.dart'));
  const judge = createReceiverJudge(modules, className);
  const verdictAt = ({ call: { callee }, place }: CallSite): Verdict =>
    typeof callee === 'object' && callee.kind === 'member' && place.module.path.endsWith('.dart')
      ? judge(callee.object, place.module)
      : 'no';
  // Where the class never appears, the messages are read by another generator.
  const isInUse = modules.some((module) =>
    module.calls.some((call) => verdictAt({ call, place: { module } }) === 'yes'),
  );

  function usesAt(site: CallSite): KeyUse[] | undefined {
    const { callee } = site.call;
    const name = typeof callee === 'object' && callee.kind === 'member' ? callee.property : undefined;
    if (typeof name !== 'string' || !isInUse || NO_MESSAGE.has(name)) return undefined;
    const verdict = verdictAt(site);
    if (verdict === 'no' || (verdict === 'maybe' && !messages.has(name))) return undefined;
    // An extension can add members of its own to the class.
    if (
      !keys.has(name) &&
      modules.some(({ variables, calls }) => variables.has(name) && calls.some(isInExtension))
    )
      return undefined;

    // The compiler makes sure that a call passes every parameter.
    const entry = messages.get(name);
    const names = [
      ...(entry?.declaredArguments ?? []),
      ...readMessage(String(entry?.value), syntax).parts.arguments,
    ];
    const certainty = verdict === 'yes' ? Certainty.direct : Certainty.maybe;
    const wanted = { namespace: '', path: name };
    return [
      {
        addresses: [name],
        wanted,
        scopes: [''],
        certainty,
        rendering: 'text',
        values: { names, isOpen: false },
        tags: NO_NAMES,
        hasDefaultText: false,
      },
    ];
  }

  function isInExtension({ callee }: CallSite['call']): boolean {
    const receiver = typeof callee === 'object' && callee.kind === 'member' ? callee.object : '';
    return typeof receiver === 'object' && receiver.kind === 'either' && receiver.options.includes(className);
  }

  return {
    defaultLocales: template ? [template.locale] : [],
    syntax,
    findsFlatKeys: true,
    showsEmptyMessages: true,
    tagsAreArguments: false,
    globalValues: NO_NAMES,
    // The class of a regional locale extends that of its language.
    parentsOf: (locale) => (/[-_]/.test(locale) ? locale.split(/[-_]/, 1) : []),
    addressesOf: ({ path }) => [path],
    usesAt,
    unscopedUsesAt: () => [],
    addressesOfName: (name) => [name],
    reachOf: () => [],
  };
};
