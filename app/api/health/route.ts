import { checkHealth } from '#server/instance/checkHealth.ts';
import { getServices } from '#server/services.ts';

export function GET(): Promise<Response> {
  return checkHealth(getServices());
}
