import ipaddr from 'ipaddr.js';

const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');
const NAT64 = ipaddr.IPv6.parseCIDR('64:ff9b::/96');

/** Whether an IP address belongs to the open internet, and not to this machine, a private network or a special use. */
export function isPublicAddress(text: string): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.process(text);
  if (address instanceof ipaddr.IPv4) return address.range() === 'unicast';
  // A network without IPv4 reaches all of it through this prefix.
  if (address.match(NAT64))
    return ipaddr.fromByteArray(address.toByteArray().slice(-4)).range() === 'unicast';
  return address.match(GLOBAL_IPV6) && address.range() === 'unicast';
}
