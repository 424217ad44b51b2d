import type { Endpoint } from './findEndpoint.ts';

/** Without the address's path or query, which may be a secret. */
export function describeEndpoint({ kind, name, url }: Pick<Endpoint, 'kind' | 'name' | 'url'>): {
  type: Endpoint['kind'];
  name: string;
} {
  return { type: kind, name: name ?? new URL(url).host };
}

export function auditedSettingsOf({ name, url, events, signature, disabledBy }: Endpoint): object {
  return { name, host: new URL(url).host, events, signature, isEnabled: disabledBy === null };
}
