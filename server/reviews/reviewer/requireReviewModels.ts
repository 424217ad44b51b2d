import { AppError } from '../../errors.ts';
import { findModels, type Models } from '../../models/findModels.ts';
import type { CoreServices } from '../../services.ts';

export async function requireReviewModels(services: CoreServices, organizationId: string): Promise<Models> {
  const models = await findModels(services, organizationId);
  if (models) return models;
  throw new AppError(
    'no_model',
    "A review needs a language model, and none is set up. An admin can connect one in the organization's settings under Connections, or the operator can set LOCALENS_MODEL_PROVIDER, LOCALENS_MODEL and LOCALENS_MODEL_API_KEY.",
  );
}
