import { type Connection, findConnection } from '../connections/findConnection.ts';
import type { Config } from '../process/config.ts';
import type { CoreServices } from '../services.ts';

export interface Model {
  name: string;
  connection: Connection<'model'>;
  limits: Config['modelLimits'];
}

export interface Models {
  /** For bulk work. */
  fast: Model;
  full: Model;
}

export function modelsOf(connection: Connection<'model'>, limits: Model['limits']): Models {
  const { fastModel, fullModel } = connection.settings;
  return {
    fast: { name: fastModel ?? fullModel, connection, limits },
    full: { name: fullModel, connection, limits },
  };
}

export async function findModels(
  services: CoreServices,
  organizationId: string,
): Promise<Models | undefined> {
  const connection = await findConnection(services, organizationId, 'model');
  return connection && modelsOf(connection, services.config.modelLimits);
}
