import type { AuditChange } from '#db/schema/index.ts';

type Person = { name: string; email: string };
type Named = { name: string };
type Counted = { count: number };
type Endpoint = Named & { type: 'webhook' | 'slack' };
type Nothing = object;

/**
 * Each action, with the details that its sentence in `messages/…/audit.json` takes. No detail may hold a secret,
 * or the path or query of an address that could be one.
 */
interface Details {
  'organization.created': Named;
  'organization.updated': Nothing;
  'member.joined': { role: string };
  'member.role_changed': Person & { from: string; role: string };
  'member.removed': Person;
  'member.left': Nothing;
  'member.account_deleted': Nothing;
  /** Without an address, `email` is `anyone`. */
  'invitation.created': { email: string; role: string };
  'invitation.revoked': { email: string; role: string };
  'api_key.created': Named & { role: string };
  'api_key.revoked': Named;
  'token.created': Named;
  'token.revoked': Named;
  'project.created': Named;
  'project.updated': Nothing;
  'project.deleted': Named;
  'settings.checks_updated': Nothing;
  'settings.publishing_updated': Nothing;
  'settings.preview_set': { state: 'on' | 'off' | 'renew' };
  'settings.badge_set': { state: 'public' | 'private' };
  'settings.profile_updated': Nothing;
  'language.added': Counted & { languages: string };
  'language.removed': Counted & { languages: string };
  'connection.saved': { service: string };
  'connection.removed': { service: string };
  'webhook.created': Endpoint;
  'webhook.updated': Endpoint;
  'webhook.secret_rotated': Endpoint;
  'webhook.disabled': Endpoint & { reason: 'gone' | 'failing' };
  'webhook.deleted': Endpoint;
  'alert.created': Nothing;
  'alert.updated': Nothing;
  'alert.deleted': Nothing;
  'integration.workflow_proposed': { url: string };
  'integration.token_forgotten': Nothing;
  'source.added': { url: string };
  'source.updated': { url: string };
  'source.removed': { url: string };
  'credits.adjusted': { adjustment: 'grant' | 'take_back' | 'unlimited' | 'limited'; credits: number };
  'release.published': { number: number };
  'release.rolled_back': { number: number };
  'content.imported': Counted & { files: string };
  'content.glossary_imported': Named & { added: number; changed: number };
  'content.keys_deleted': Counted;
  'content.keys_pruned': Counted;
  'content.keys_restored': Counted;
  'content.terms_deleted': Counted & { terms: string };
  'content.screenshot_deleted': Named;
  'server.sign_up_set': { state: 'open' | 'closed' };
  'server.handed_over': Person;
  'server.organization_deleted': Named & { slug: string };
  'server.jobs_retried': Counted;
  'server.jobs_discarded': Counted;
  /** `madeAt` is the backup's time, in ISO 8601. */
  'server.restored': { release: string; madeAt: string };
  'account.created': Person;
  'account.password_reset': { email: string; by: 'link' | 'password' };
  'account.deleted': Nothing;
}

export type AuditAction = keyof Details;

export type AuditEvent = {
  [Action in AuditAction]: { action: Action; changes?: AuditChange[] } & Details[Action];
}[AuditAction];
