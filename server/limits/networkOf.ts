import ipaddr from 'ipaddr.js';
import { CLIENT_ADDRESS_HEADER } from '../access/clientAddress.ts';

const PREFIX_PARTS = 4;

/** What rates count as one address. An IPv6 customer has at least a /64 to choose from. */
export function networkOf(headers: Headers): string {
  const text = headers.get(CLIENT_ADDRESS_HEADER) ?? '';
  if (!ipaddr.isValid(text)) return 'unknown';
  const address = ipaddr.process(text);
  return 'parts' in address ? address.parts.slice(0, PREFIX_PARTS).join(':') : address.toString();
}
