import { parseDocument } from 'yaml';
import type { FileSource } from '../../sources/FileSource.ts';
import { joinPath } from '../../sources/paths.ts';
import { readTexts } from '../../sources/readTexts.ts';

export interface L10nSettings {
  /** From the top of the repository. */
  folder: string;
  templateFile: string;
  className: string;
  usesEscaping: boolean;
  isRelaxed: boolean;
}

/** Reads a package's l10n.yaml, or the `flutter_intl` section with which intl_utils does the same job. */
export async function readL10nSettings(source: FileSource, packageFolder: string): Promise<L10nSettings> {
  const [l10nPath, pubspecPath] = [
    joinPath(packageFolder, 'l10n.yaml'),
    joinPath(packageFolder, 'pubspec.yaml'),
  ];
  const texts = await readTexts(source, [l10nPath, pubspecPath]);
  const l10n = parseDocument(texts.get(l10nPath) ?? '');
  const pubspec = parseDocument(texts.get(pubspecPath) ?? '');
  const intl = (name: string): unknown => pubspec.getIn(['flutter_intl', name]);
  const text = (value: unknown, otherwise: string): string => (typeof value === 'string' ? value : otherwise);

  if (!texts.has(l10nPath) && intl('enabled') === true) {
    return {
      folder: joinPath(packageFolder, text(intl('arb_dir'), 'lib/l10n')),
      templateFile: `intl_${text(intl('main_locale'), 'en')}.arb`,
      className: text(intl('class_name'), 'S'),
      usesEscaping: false,
      isRelaxed: true,
    };
  }
  return {
    folder: joinPath(packageFolder, text(l10n.get('arb-dir'), 'lib/l10n').replaceAll('\\', '/')),
    templateFile: text(l10n.get('template-arb-file'), 'app_en.arb'),
    className: text(l10n.get('output-class'), 'AppLocalizations'),
    usesEscaping: l10n.get('use-escaping') === true,
    isRelaxed: l10n.get('relax-syntax') === true,
  };
}
