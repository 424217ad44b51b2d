const SECRET_PREFIX = 'whsec_';

type Bytes = Uint8Array<ArrayBuffer>;

/** What a request says was signed, and how. */
interface Claim {
  key: Bytes;
  signedText: string;
  signatures: Bytes[];
  /** In Unix seconds. Better i18n's short form has none. */
  timestamp?: string;
}

const fromText = (text: string): Bytes => new TextEncoder().encode(text);

const fromHex = (text = ''): Bytes =>
  Uint8Array.from(/^[\da-f]{64}$/i.test(text) ? (text.match(/../g) ?? []) : [], (pair) => parseInt(pair, 16));

function fromBase64(text: string): Bytes {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    return new Uint8Array();
  }
}

function readStandardClaim(headers: Headers, body: string, secret: string): Claim {
  const timestamp = headers.get('webhook-timestamp') ?? '';
  return {
    key: fromBase64(secret.startsWith(SECRET_PREFIX) ? secret.slice(SECRET_PREFIX.length) : secret),
    signedText: `${headers.get('webhook-id')}.${timestamp}.${body}`,
    // There are two while a secret is being rotated.
    signatures: (headers.get('webhook-signature') ?? '')
      .split(' ', 8)
      .filter((signature) => signature.startsWith('v1,'))
      .map((signature) => fromBase64(signature.slice(3))),
    timestamp,
  };
}

function readBetterI18nClaim(headers: Headers, body: string, secret: string): Claim {
  const parts = (headers.get('x-better-i18n-signature') ?? '').split(',').map((part) => part.trim());
  const field = (name: string): string | undefined =>
    parts.find((part) => part.startsWith(`${name}=`))?.slice(name.length + 1);
  const timestamp = field('t');
  const key = fromText(secret);
  return timestamp === undefined
    ? { key, signedText: body, signatures: [fromHex(field('sha256'))] }
    : { key, signedText: `${timestamp}.${body}`, signatures: [fromHex(field('v1'))], timestamp };
}

async function isSigned({ key, signedText, signatures }: Claim): Promise<boolean> {
  if (key.length === 0) return false;
  const hmac = await crypto.subtle.importKey('raw', key, { name: 'HMAC', hash: 'SHA-256' }, false, [
    'verify',
  ]);
  const signed = fromText(signedText);
  // `verify` compares in constant time.
  const verdicts = signatures.map((signature) => crypto.subtle.verify('HMAC', hmac, signature, signed));
  return (await Promise.all(verdicts)).includes(true);
}

/** Checks a Standard Webhooks signature, or either form of Better i18n's. */
export async function verifyWebhook(
  { headers, body }: { headers: Headers; body: string },
  { secret, toleranceSeconds = 300 }: { secret: string; toleranceSeconds?: number },
): Promise<'valid' | 'invalid' | 'expired'> {
  const readClaim = headers.has('webhook-signature') ? readStandardClaim : readBetterI18nClaim;
  const claim = readClaim(headers, body, secret);
  if (!(await isSigned(claim))) return 'invalid';
  if (claim.timestamp === undefined) return 'valid';
  return Math.abs(Date.now() / 1000 - Number(claim.timestamp)) <= toleranceSeconds ? 'valid' : 'expired';
}
