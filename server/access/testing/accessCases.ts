import { sampleBetterI18nReport, sampleReport } from '../../testing/sampleReports.ts';
import { samplePush, SHOP } from '../../testing/sampleStrings.ts';
import { type AccessCase, organization, PROJECT, project, type Target } from './AccessCase.ts';
import { alertsCases } from './alertsCases.ts';
import { analysesCases } from './analysesCases.ts';
import { auditCases } from './auditCases.ts';
import { connectionsCases } from './connectionsCases.ts';
import { creditsCases } from './creditsCases.ts';
import { deletionCases } from './deletionCases.ts';
import { digestCases } from './digestCases.ts';
import { glossaryCases } from './glossaryCases.ts';
import { integrationsCases } from './integrationsCases.ts';
import { machineCases } from './machineCases.ts';
import { machineRunsCases } from './machineRunsCases.ts';
import { operatorCases } from './operatorCases.ts';
import { reviewEndpointCases } from './reviewEndpointCases.ts';
import { reviewsCases } from './reviewsCases.ts';
import { sampleCases } from './sampleCases.ts';
import { screenshotsCases } from './screenshotsCases.ts';

export const FEATURE_CASES = [
  alertsCases,
  analysesCases,
  auditCases,
  connectionsCases,
  creditsCases,
  deletionCases,
  digestCases,
  glossaryCases,
  integrationsCases,
  machineCases,
  machineRunsCases,
  operatorCases,
  reviewEndpointCases,
  reviewsCases,
  sampleCases,
  screenshotsCases,
];

const report = (target: Target) => ({ ...project(target), id: target.ids.report });
const german = (target: Target) => ({ ...project(target), language: 'de' });
const translation = (target: Target) => ({ ...german(target), keyId: target.ids.keyId, version: 1 });
const keys = (target: Target) => ({ ...project(target), keyIds: [target.ids.keyId] });
const webhook = (target: Target) => ({ ...project(target), id: target.ids.webhook });
const upload = () => ({
  files: [{ name: 'de.json', content: btoa('{"cart": "Korb"}') }],
  existing: 'replace',
});

export const PROCEDURE_CASES: Record<string, AccessCase> = {
  ...Object.fromEntries(FEATURE_CASES.flatMap(({ procedures }) => Object.entries(procedures))),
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
  'comments.list': { allow: 'translator', input: translation },
  'comments.add': { allow: 'translator', input: (target) => ({ ...translation(target), body: 'Formal?' }) },
  // Someone else's. Anyone may delete their own.
  'comments.delete': { allow: 'admin', input: (target) => ({ ...project(target), id: target.ids.comment }) },
  'exchange.previewImport': { allow: 'reviewer', input: (target) => ({ ...project(target), ...upload() }) },
  'exchange.applyImport': { allow: 'reviewer', input: (target) => ({ ...project(target), ...upload() }) },
  'exchange.previewExport': {
    allow: 'translator',
    input: (target) => ({ ...project(target), format: 'csv' }),
  },
  'exchange.export': { allow: 'translator', input: (target) => ({ ...project(target), format: 'csv' }) },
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
  'keys.create': {
    allow: 'developer',
    input: (target) => ({ ...project(target), name: 'new', source: 'New' }),
  },
  'keys.delete': { allow: 'developer', input: keys },
  'keys.restore': { allow: 'developer', input: keys },
  'keys.setCritical': { allow: 'developer', input: (target) => ({ ...keys(target), isCritical: true }) },
  'languages.list': { allow: 'translator', input: project },
  'languages.add': { allow: 'developer', input: (target) => ({ ...project(target), code: 'fr' }) },
  'languages.remove': { allow: 'developer', input: (target) => ({ ...project(target), code: 'de' }) },
  'members.list': { allow: 'translator', input: organization },
  'members.setRole': {
    allow: 'admin',
    input: (target) => ({ ...organization(target), userId: target.ids.member, role: 'reviewer' }),
  },
  'members.remove': {
    allow: 'admin',
    input: (target) => ({ ...organization(target), userId: target.ids.member }),
  },
  'memory.suggest': { allow: 'translator', input: translation },
  'mirror.status': { allow: 'translator', input: project },
  'mirror.copyAgain': { allow: 'developer', input: project },
  'organizations.create': { allow: 'signed in', input: () => ({ slug: crypto.randomUUID(), name: 'New' }) },
  'organizations.get': { allow: 'translator', input: organization },
  'organizations.rename': {
    allow: 'admin',
    input: (target) => ({ ...organization(target), name: 'Renamed' }),
  },
  'projects.create': { allow: 'developer', input: (target) => ({ ...organization(target), slug: 'new' }) },
  'projects.get': { allow: 'translator', input: project },
  'projects.update': { allow: 'admin', input: (target) => ({ ...project(target), name: 'Renamed' }) },
  'projects.names': { allow: 'translator', input: organization },
  'projects.overview': { allow: 'translator', input: organization },
  'quality.get': { allow: 'translator', input: project },
  'quality.trend': { allow: 'translator', input: project },
  'quality.projects': { allow: 'translator', input: organization },
  'quality.settings': { allow: 'translator', input: project },
  'quality.updateSettings': {
    allow: 'admin',
    input: (target) => ({ ...project(target), settings: { casing: 'title' } }),
  },
  'releases.plan': { allow: 'translator', input: project },
  'releases.publish': { allow: 'developer', input: project },
  'releases.rollBack': { allow: 'developer', input: (target) => ({ ...project(target), to: 1 }) },
  'releases.list': { allow: 'translator', input: project },
  'releases.get': { allow: 'translator', input: (target) => ({ ...project(target), number: 1 }) },
  'releases.heldBack': { allow: 'translator', input: (target) => ({ ...project(target), number: 1 }) },
  'releases.publishing': { allow: 'translator', input: project },
  'releases.updateSettings': {
    allow: 'admin',
    input: (target) => ({ ...project(target), settings: { texts: 'approved' } }),
  },
  'releases.setPreview': { allow: 'admin', input: (target) => ({ ...project(target), action: 'on' }) },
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
  'translations.setup': { allow: 'translator', input: project },
  'translations.list': { allow: 'translator', input: german },
  'translations.get': { allow: 'translator', input: translation },
  'translations.history': { allow: 'translator', input: translation },
  'translations.check': {
    allow: 'translator',
    input: (target) => ({ ...translation(target), text: 'Korb' }),
  },
  'translations.save': { allow: 'translator', input: (target) => ({ ...translation(target), text: 'Korb' }) },
  'translations.restore': {
    allow: 'translator',
    input: (target) => ({ ...translation(target), changeId: target.ids.change }),
  },
  'translations.resolveConflict': {
    allow: 'translator',
    input: (target) => ({ ...translation(target), conflictId: target.ids.conflict, keep: 'stored' }),
  },
  'translations.dismiss': {
    allow: 'reviewer',
    input: (target) => ({ ...translation(target), rule: 'punctuation' }),
  },
  'translations.review': {
    allow: 'reviewer',
    input: (target) => ({
      ...german(target),
      action: 'approve',
      selection: { items: [translation(target)] },
    }),
  },
  'webhooks.channels': { allow: 'admin', input: project },
  'webhooks.list': { allow: 'admin', input: project },
  'webhooks.create': {
    allow: 'admin',
    input: (target) => ({ ...project(target), url: 'https://app.invalid' }),
  },
  'webhooks.update': { allow: 'admin', input: (target) => ({ ...webhook(target), isEnabled: false }) },
  'webhooks.delete': { allow: 'admin', input: webhook },
  'webhooks.rotateSecret': { allow: 'admin', input: webhook },
  'webhooks.sendTest': { allow: 'admin', input: webhook },
  'webhooks.deliveries': { allow: 'admin', input: webhook },
  'webhooks.redeliver': {
    allow: 'admin',
    input: (target) => ({ ...webhook(target), deliveryId: target.ids.delivery }),
  },
};

const REPORTS = `${PROJECT}/reports`;

export const ROUTE_CASES: Record<string, AccessCase> = {
  ...Object.fromEntries(FEATURE_CASES.flatMap(({ routes }) => Object.entries(routes))),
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
  [`GET ${PROJECT}/languages`]: { allow: 'translator' },
  [`POST ${PROJECT}/languages`]: { allow: 'developer', input: () => ({ code: 'fr' }) },
  [`POST ${PROJECT}/push`]: { allow: 'developer', input: () => samplePush(SHOP) },
  [`GET ${PROJECT}/strings`]: { allow: 'translator' },
  [`POST ${PROJECT}/prune`]: { allow: 'developer', input: (target) => ({ ids: [target.ids.keyId] }) },
  [`GET ${PROJECT}/translations`]: { allow: 'translator', query: '?language=de' },
  [`PUT ${PROJECT}/translations/{keyId}/{language}`]: {
    allow: 'translator',
    input: () => ({ text: 'Korb' }),
  },
  [`POST ${PROJECT}/import/preview`]: { allow: 'reviewer', input: upload },
  [`POST ${PROJECT}/import`]: { allow: 'reviewer', input: upload },
  [`POST ${PROJECT}/export`]: { allow: 'translator', input: () => ({ format: 'csv' }) },
  [`GET ${PROJECT}/release-plan`]: { allow: 'translator' },
  [`POST ${PROJECT}/releases`]: { allow: 'developer' },
  [`GET ${PROJECT}/releases`]: { allow: 'translator' },
  [`GET ${PROJECT}/releases/{number}`]: { allow: 'translator' },
  [`GET ${PROJECT}/releases/{number}/held-back`]: { allow: 'translator' },
  [`POST ${PROJECT}/rollback`]: { allow: 'developer', input: () => ({ to: 1 }) },
  [`GET ${PROJECT}/quality`]: { allow: 'translator' },
  [`GET ${PROJECT}/quality/trend`]: { allow: 'translator' },
};

/** Next.js handlers: each is public, or passes requests on to the routes or procedures above. */
export const HANDLER_FILES = [
  'api/[...path]/route.ts',
  'api/auth/[...endpoint]/route.ts',
  'api/badges/[organization]/[project]/health.svg/route.ts',
  'api/screenshots/[organization]/[project]/[screenshot]/route.ts',
  'api/trpc/[procedures]/route.ts',
  'api/unsubscribe/[token]/route.ts',
  'downloads/[file]/route.ts',
];
