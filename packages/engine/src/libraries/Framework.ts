import type { ChosenFiles } from '../discovery/chooseLocaleSet.ts';
import type { LocaleSet } from '../discovery/findLocaleSets.ts';
import type { FileFacts } from '../scanners/facts.ts';
import type { scanFiles } from '../scanners/scanFiles.ts';

/** Where a framework's apps are read differently from others, before their library can be asked. */
export interface Framework {
  scanFiles?: typeof scanFiles;
  /** Corrects the choice of locale files by what the code loads. */
  chooseFiles?(
    likeliest: ChosenFiles,
    sets: readonly LocaleSet[],
    modules: readonly FileFacts[],
  ): ChosenFiles;
  /** Finds a use of what the library installs in every component, which needs no import. */
  globalUse?: RegExp;
}
