import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { connections } from '#db/schema/index.ts';
import { type FeatureCases, organization, project, type Target } from './AccessCase.ts';

// The stored connection points here, so that no case can reach a vendor.
const nowhere = createServer((_request, response) => response.writeHead(403).end()).unref();
await once(nowhere.listen(0, '127.0.0.1'), 'listening');
const url = `http://127.0.0.1:${(nowhere.address() as AddressInfo).port}`;

const deepl = (target: Target): object => ({ ...organization(target), kind: 'deepl' });

export const connectionsCases: FeatureCases = {
  procedures: {
    'connections.available': { allow: 'translator', input: organization },
    'connections.list': { allow: 'admin', input: organization },
    'connections.save': {
      allow: 'admin',
      input: (target) => ({ ...deepl(target), settings: { url: 'https://deepl.invalid' }, apiKey: 'key' }),
    },
    'connections.remove': { allow: 'admin', input: deepl },
    'connections.test': { allow: 'admin', input: deepl },
    'connections.deeplStatus': { allow: 'translator', input: project },
    'connections.syncDeepl': { allow: 'reviewer', input: project },
  },
  routes: {},
  prepare: async (db, { organizationId }) => {
    await db.insert(connections).values({ organizationId, kind: 'deepl', settings: { url } });
    return {};
  },
};
