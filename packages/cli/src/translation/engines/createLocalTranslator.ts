import { type Engine, translateItems } from '@localens/engine/translate';
import { rulesFor } from '../judge.ts';
import type { Session } from '../Session.ts';
import type { Translator } from './Translator.ts';

export function createLocalTranslator(engine: Engine, session: Session): Translator {
  return {
    engine: engine.id,
    concurrency: 1,
    estimate: async () => 0,
    async translate({ part, locale, items }, onBatch) {
      const rules = await rulesFor(part, locale, session, { offline: engine.id === 'pseudo' });
      await translateItems(items, { ...rules, engine, onBatch: (answers) => onBatch(answers, 0) });
    },
  };
}
