import type { CatalogKey } from '../../catalog/Catalog.ts';
import type { Entry } from '../../formats/Format.ts';
import type { Project } from '../Rule.ts';

interface DividedKeys {
  /** How many keys have an ordinary text in every locale. No coverage rule has anything to ask of them. */
  complete: number;
  inDoubt: CatalogKey[];
}

const divided = new WeakMap<Project, DividedKeys>();

function isOrdinary(entry: Entry | undefined): boolean {
  return entry?.textLength !== undefined && !entry.name.includes('.');
}

/** Done once, as the rules would otherwise each visit every key in every locale. */
export function divideKeys(project: Project): DividedKeys {
  let result = divided.get(project);
  if (!result) {
    const { catalog, pluralForms } = project;
    const inDoubt = catalog.keys.filter((key) => !key.entries.every(isOrdinary) || pluralForms.has(key));
    divided.set(project, (result = { complete: catalog.keys.length - inDoubt.length, inDoubt }));
  }
  return result;
}
