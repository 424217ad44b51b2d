import type { Config } from '../../config/configSchema.ts';
import type { Place } from '../../doctor/createLocator.ts';
import type { Note } from '../../doctor/Note.ts';
import type { OpenedProject } from '../../doctor/openApp.ts';
import type { Location, Project } from '../../rules/Rule.ts';
import type { Dialect, KeyAddress, LocalKey } from '../types.ts';

export interface TextAddress extends KeyAddress {
  locale: string;
}

/** A text that the files have, and that a server cannot hold. */
export interface SkippedText extends TextAddress {
  /** A clause: "it has a NUL character". */
  reason: string;
}

/** What one app's locale files hold, and what its code says about that. */
export interface AppStrings {
  /** The app's folder, or `.`. */
  path: string;
  name: string | undefined;
  config: Config;
  opened: OpenedProject;
  project: Project;
  dialect: Dialect;
  sourceLocale: string;
  /** As the files spell them, the source first. */
  locales: string[];
  /** In the source's order. The forms of a plural stand together. */
  keys: LocalKey[];
  /** The keys that only translations have. */
  strays: LocalKey[];
  /** Where the source text is skipped, so is the whole key. */
  skipped: SkippedText[];
  /** Set if the source may have keys that could not be read. A clause that says why. */
  gap: string | undefined;
  notes: Note[];
  /** Where a text is written, or would be, for a `Problem`. */
  locationOf(text: TextAddress): Location;
  /** The file, line and column of each text. It reads each file once, so ask for all at a time. */
  locate(texts: readonly TextAddress[]): Place[];
}
