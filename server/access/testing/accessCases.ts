import { sampleBetterI18nReport, sampleReport } from '../../testing/sampleReports.ts';
import type { Role } from '../roles.ts';

/** An organization, and things in it that a request can name by id. */
export interface Target {
  organization: string;
  project: string;
  ids: { report: string; key: string; invitation: string; member: string };
  invitationToken: string;
}

interface AccessCase {
  /** The lowest role that may call it, or who may where no organization is concerned. */
  allow: Role | 'everyone' | 'signed in' | 'operator' | 'token holder';
  input?: (target: Target) => object;
  /** Refused to a key that is confined to one project. */
  organizationWide?: true;
}

const organization = (target: Target) => ({ organization: target.organization });
const project = (target: Target) => ({ ...organization(target), project: target.project });
const report = (target: Target) => ({ ...project(target), id: target.ids.report });

export const PROCEDURE_CASES: Record<string, AccessCase> = {
  'account.me': { allow: 'signed in' },
  'account.tokens': { allow: 'signed in' },
  'account.revokeToken': { allow: 'token holder', input: () => ({ id: crypto.randomUUID() }) },
  'apiKeys.create': {
    allow: 'developer',
    input: (target) => ({ ...project(target), name: 'CI', role: 'translator' }),
  },
  'apiKeys.list': { allow: 'developer', input: project },
  'apiKeys.revoke': {
    allow: 'developer',
    input: (target) => ({ ...organization(target), id: target.ids.key }),
  },
  'instance.status': { allow: 'everyone' },
  'instance.setSignUpOpen': { allow: 'operator', input: () => ({ open: true }) },
  'invitations.create': {
    allow: 'admin',
    input: (target) => ({ ...organization(target), role: 'translator' }),
  },
  'invitations.list': { allow: 'admin', input: organization },
  'invitations.revoke': {
    allow: 'admin',
    input: (target) => ({ ...organization(target), id: target.ids.invitation }),
  },
  'invitations.preview': { allow: 'everyone', input: (target) => ({ token: target.invitationToken }) },
  'invitations.accept': { allow: 'signed in', input: (target) => ({ token: target.invitationToken }) },
  'members.list': { allow: 'translator', input: organization },
  'members.setRole': {
    allow: 'admin',
    input: (target) => ({ ...organization(target), userId: target.ids.member, role: 'translator' }),
  },
  'members.remove': {
    allow: 'admin',
    input: (target) => ({ ...organization(target), userId: target.ids.member }),
  },
  'organizations.create': { allow: 'signed in', input: () => ({ slug: crypto.randomUUID(), name: 'New' }) },
  'organizations.get': { allow: 'translator', input: organization },
  'organizations.rename': {
    allow: 'admin',
    input: (target) => ({ ...organization(target), name: 'Renamed' }),
  },
  'projects.create': { allow: 'developer', input: (target) => ({ ...organization(target), slug: 'new' }) },
  'projects.get': { allow: 'translator', input: project },
  'projects.update': { allow: 'admin', input: (target) => ({ ...project(target), name: 'Renamed' }) },
  'projects.overview': { allow: 'translator', input: organization },
  'reports.list': { allow: 'translator', input: project },
  'reports.branches': { allow: 'translator', input: project },
  'reports.trend': { allow: 'translator', input: project },
  'reports.get': { allow: 'translator', input: report },
  'reports.findings': { allow: 'translator', input: report },
  'reports.compare': {
    allow: 'translator',
    input: (target) => ({ ...project(target), base: { branch: 'main' }, head: { id: target.ids.report } }),
  },
  'reports.comparedFindings': {
    allow: 'translator',
    input: (target) => ({
      ...project(target),
      baseId: target.ids.report,
      headId: target.ids.report,
      change: 'unchanged',
    }),
  },
};

const REPORTS = '/api/v1/projects/{organization}/{project}/reports';

/** For these, `input` is the body. */
export const ROUTE_CASES: Record<string, AccessCase> = {
  'GET /api/v1/me': { allow: 'signed in' },
  'POST /api/v1/me/tokens': { allow: 'token holder', input: () => ({ name: 'laptop' }) },
  'DELETE /api/v1/me/tokens/current': { allow: 'token holder' },
  'GET /api/v1/projects': { allow: 'signed in' },
  'POST /api/v1/organizations/{organization}/projects': {
    allow: 'developer',
    input: () => ({ slug: 'new' }),
    organizationWide: true,
  },
  [`POST ${REPORTS}`]: { allow: 'developer', input: () => sampleReport() },
  [`GET ${REPORTS}`]: { allow: 'translator' },
  [`GET ${REPORTS}/{id}`]: { allow: 'translator' },
  [`GET ${REPORTS}/{id}/findings`]: { allow: 'translator' },
  'POST /api/doctor/report': { allow: 'developer', input: () => sampleBetterI18nReport() },
};

/** Next.js handlers: each is public, or passes requests on to the routes or procedures above. */
export const HANDLER_FILES = [
  'api/[...path]/route.ts',
  'api/auth/[...endpoint]/route.ts',
  'api/health/route.ts',
  'api/trpc/[procedures]/route.ts',
  'downloads/[file]/route.ts',
];
