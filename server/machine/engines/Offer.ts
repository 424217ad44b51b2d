import type { Engine, Languages } from '@localens/engine/translate';
import type { AppError } from '../../errors.ts';
import type { TokenUsage } from '../../models/usage.ts';
import type { CoreServices } from '../../services.ts';
import type { Brief, Project } from '../loadGuidance.ts';

export interface Assignment extends Languages {
  brief: Brief;
  onUsage: (usage: TokenUsage) => void;
}

export interface OpenEngine {
  engine: Engine;
  /** For the ledger. */
  name: string;
  /** What decides its answers, besides the item and the brief. */
  identity: unknown;
}

/** What an engine can do for a project, or why it can do nothing. */
export type Offer =
  | {
      supports(languages: Languages): boolean;
      open(assignment: Assignment): OpenEngine | Promise<OpenEngine>;
    }
  | { reason: 'not_connected' | 'not_installed' | 'not_answering'; error: AppError };

export type FindOffer = (
  services: CoreServices,
  project: Pick<Project, 'id' | 'organizationId'>,
) => Offer | Promise<Offer>;
