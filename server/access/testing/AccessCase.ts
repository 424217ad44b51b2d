import type { Database } from '#db/client.ts';
import type { Role } from '../roles.ts';

/** An organization, and things in it that a request can name by id. */
export interface Target {
  organization: string;
  project: string;
  /** A route's parameter is filled with the id of the same name. */
  ids: Record<string, string | number>;
  invitationToken: string;
}

export interface AccessCase {
  /** The lowest role that may call it, or who may where no organization is concerned. */
  allow: Role | 'everyone' | 'signed in' | 'operator' | 'token holder';
  /** For a route, the body. */
  input?: (target: Target) => object;
  /** For a route. */
  query?: string;
  /** Refused to a key that is confined to one project. */
  organizationWide?: true;
}

export interface FeatureCases {
  procedures: Record<string, AccessCase>;
  routes: Record<string, AccessCase>;
  /** Inserts the rows that its cases name, and returns their ids. */
  prepare?: (
    db: Database,
    owners: { organizationId: string; projectId: string; keyId: number },
  ) => Promise<Target['ids']>;
}

export const PROJECT = '/api/v1/projects/{organization}/{project}';

export const organization = (target: Target): object => ({ organization: target.organization });
export const project = (target: Target): object => ({ ...organization(target), project: target.project });
