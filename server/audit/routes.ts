import { organizationRef } from '../fields.ts';
import { defineRoute, pageOf } from '../rest/defineRoute.ts';
import { auditEntry, auditFilter, listAuditEntries } from './listAuditEntries.ts';

export const auditRoutes = [
  defineRoute({
    method: 'GET',
    path: '/api/v1/organizations/{organization}/audit-log',
    summary: 'List who changed what, newest first',
    parameters: organizationRef.extend(auditFilter.shape),
    response: pageOf(auditEntry),
    handle: (context, { parameters }) => listAuditEntries(context, parameters),
  }),
];
