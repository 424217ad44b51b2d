import { json } from './listener.ts';

export const identity = ({ scope = 'personal', organizations = ['acme'] } = {}) =>
  json(200, {
    user: scope === 'personal' ? { id: 'u1', name: 'Owner', email: 'owner@example.com' } : null,
    apiKey: { name: 'Laptop', scope },
    organizations: organizations.map((slug) => ({ slug, name: slug, role: 'owner' })),
  });
