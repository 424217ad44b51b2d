import type { Evaluator } from '../../linking/Evaluator.ts';
import { ANY_NAMES, mergeNames, type Names, namesOf } from '../../linking/members.ts';
import { toPlainData } from '../../linking/toPlainData.ts';
import {
  type CallSite,
  Certainty,
  isNothing,
  textsOf,
  textValue,
  type Values,
} from '../../linking/values.ts';
import type { KeyUse } from '../Library.ts';
import type { DeriveId } from './deriveIds.ts';
import { type Descriptor, descriptorsOf, seeThrough } from './descriptors.ts';

type Formatting = Pick<KeyUse, 'rendering' | 'values' | 'tags'>;

export interface UseReader {
  /** `formatMessage(descriptor, values, options)`. A project's own function may take the bare id. */
  ofCall(site: CallSite, descriptors: Values): KeyUse[];
  ofComponent(site: CallSite): KeyUse[];
}

export function createUseReader(evaluator: Evaluator, deriveId: DeriveId, elements: Names): UseReader {
  function formatting(site: CallSite, given: Values, options: Values, printsTags: boolean): Formatting {
    const values = namesOf(evaluator, given);
    const ignoresTags =
      site.call.name.includes('HTML') ||
      toPlainData(evaluator, evaluator.property(options, 'ignoreTag')) === true;
    if (ignoresTags) return { rendering: 'raw', values, tags: ANY_NAMES };
    return { rendering: printsTags ? 'text' : 'rich', values, tags: mergeNames(values, elements) };
  }

  function usesOf(descriptor: Descriptor | undefined, how: Formatting): KeyUse[] {
    const common = { ...how, scopes: [''], hasDefaultText: descriptor?.hasDefault ?? false };
    const derived = descriptor?.ids.length === 0 ? deriveId(descriptor) : undefined;
    // What cannot be followed was defined somewhere in the code, and counts as used there.
    if (!descriptor || (descriptor.ids.length === 0 && derived === undefined)) {
      return [{ ...common, addresses: [], wanted: { namespace: '', path: '' }, certainty: Certainty.maybe }];
    }
    const ids = derived === undefined ? descriptor.ids : [textValue(derived, descriptor.certainty)];
    return textsOf(ids).map(({ text, certainty }) => ({
      ...common,
      addresses: [text],
      wanted: { namespace: '', path: text },
      certainty,
    }));
  }

  return {
    ofCall(site, keys) {
      const given = evaluator.argument(site, 1);
      // Without values the text comes back with its tags, which apps then set as HTML.
      const how = formatting(site, given, evaluator.argument(site, 2), given.every(isNothing));
      return seeThrough(evaluator, keys).flatMap((key) => {
        const bare = { ids: [key], defaultMessage: undefined, description: undefined, hasDefault: false };
        const descriptors =
          key.kind === 'text' ? [{ ...bare, certainty: key.certainty }] : descriptorsOf(evaluator, [key]);
        return descriptors.flatMap((descriptor) => usesOf(descriptor, how));
      });
    },
    ofComponent(site) {
      const props = evaluator.argument(site, 0);
      const how = formatting(site, seeThrough(evaluator, evaluator.property(props, 'values')), props, false);
      return descriptorsOf(evaluator, props).flatMap((descriptor) => usesOf(descriptor, how));
    },
  };
}
