import { terms } from '#db/schema/index.ts';
import { type FeatureCases, PROJECT, project, type Target } from './AccessCase.ts';

const GLOSSARY = `${PROJECT}/glossary`;

const term = (target: Target) => ({ ...project(target), termId: target.ids.termId });
const decision = (target: Target) => ({ status: 'rejected', terms: [{ id: target.ids.termId }] });
const upload = () => ({ name: 'terms.csv', content: btoa('en,de\ninvoice,Rechnung\n') });

export const glossaryCases: FeatureCases = {
  procedures: {
    'glossary.list': { allow: 'translator', input: project },
    'glossary.get': { allow: 'translator', input: term },
    'glossary.matching': { allow: 'translator', input: project },
    'glossary.counts': { allow: 'translator', input: project },
    'glossary.enforced': { allow: 'translator', input: (target) => ({ ...project(target), language: 'de' }) },
    'glossary.violations': { allow: 'translator', input: project },
    'glossary.export': { allow: 'translator', input: project },
    'glossary.create': { allow: 'translator', input: (target) => ({ ...project(target), term: 'invoice' }) },
    // An approved one. A translator may edit a candidate.
    'glossary.update': {
      allow: 'reviewer',
      input: (target) => ({ ...term(target), definition: 'A basket.' }),
    },
    'glossary.review': {
      allow: 'reviewer',
      input: (target) => ({ ...project(target), ...decision(target) }),
    },
    'glossary.delete': {
      allow: 'reviewer',
      input: (target) => ({ ...project(target), termIds: [target.ids.termId] }),
    },
    'glossary.previewImport': { allow: 'reviewer', input: (target) => ({ ...project(target), ...upload() }) },
    'glossary.import': { allow: 'reviewer', input: (target) => ({ ...project(target), ...upload() }) },
  },
  routes: {
    [`GET ${GLOSSARY}`]: { allow: 'translator' },
    [`POST ${GLOSSARY}`]: { allow: 'translator', input: () => ({ term: 'invoice' }) },
    [`GET ${GLOSSARY}/terms/{termId}`]: { allow: 'translator' },
    [`PUT ${GLOSSARY}/terms/{termId}`]: { allow: 'reviewer', input: () => ({ definition: 'A basket.' }) },
    [`DELETE ${GLOSSARY}/terms/{termId}`]: { allow: 'reviewer' },
    [`POST ${GLOSSARY}/review`]: { allow: 'reviewer', input: decision },
    [`POST ${GLOSSARY}/import/preview`]: { allow: 'reviewer', input: upload },
    [`POST ${GLOSSARY}/import`]: { allow: 'reviewer', input: upload },
    [`GET ${GLOSSARY}/export`]: { allow: 'translator' },
  },
  async prepare(db, { projectId }) {
    const [row] = await db
      .insert(terms)
      .values({ projectId, term: 'cart', identity: 'cart', status: 'approved' })
      .returning();
    return { termId: row?.id ?? 0 };
  },
};
