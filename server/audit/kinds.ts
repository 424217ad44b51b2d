// Imported by the dashboard too, so this file depends on nothing.

/** The part of an action before its dot. */
export const AUDIT_KINDS = [
  'organization',
  'member',
  'invitation',
  'api_key',
  'token',
  'project',
  'settings',
  'language',
  'content',
  'release',
  'connection',
  'webhook',
  'alert',
  'integration',
  'source',
  'credits',
  'server',
  'account',
] as const;
export type AuditKind = (typeof AUDIT_KINDS)[number];

export const AUDIT_KEPT_DAYS = 730;
