import type { CatalogKey } from '../../catalog/Catalog.ts';
import { Certainty, WILDCARD } from '../../linking/values.ts';
import type { Project } from '../../rules/Rule.ts';
import type { Use } from '../../usage/Use.ts';

/** The uses that name a key, surest first; or else those that spell a part of it. */
export function tellingUses({ usage }: Pick<Project, 'usage'>, key: CatalogKey): Use[] {
  const exact = usage.exactUsesOf(key).filter(isTelling);
  if (exact.length > 0) return exact.toSorted((a, b) => a.certainty - b.certainty);
  return usage
    .usesOf(key)
    .filter(
      (use) =>
        isTelling(use) && use.wanted.path !== '' && use.addresses[0] !== `${use.scopes[0] ?? ''}${WILDCARD}`,
    );
}

function isTelling({ module, offset, wanted, certainty }: Use): boolean {
  // In Dart, a field of any object may be a message of that name. That spares the key, and says nothing of it.
  if (!module || (certainty === Certainty.maybe && module.path.endsWith('.dart'))) return false;
  return offset > 0 || wanted.path !== '';
}
