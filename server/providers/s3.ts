import { AwsClient } from 'aws4fetch';

export interface S3Settings {
  bucket: string;
  /** Without one, it is Amazon's. */
  endpoint: string | undefined;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
}

export interface S3Bucket {
  get(key: string): Promise<Buffer | undefined>;
  put(key: string, body: Buffer, headers: Record<string, string>): Promise<void>;
  delete(key: string): Promise<void>;
}

const TIMEOUT_MILLISECONDS = 60_000;

const REMEDIES: Record<number, string> = {
  301: 'Check LOCALENS_S3_REGION.',
  400: 'Check LOCALENS_S3_REGION and LOCALENS_S3_ENDPOINT.',
  403: 'Check the keys, and that they may list the bucket and get, put and delete its objects.',
  404: 'Check the bucket in LOCALENS_MIRROR, and LOCALENS_S3_ENDPOINT.',
};

export function bucketUrlOf({ bucket, endpoint, region }: S3Settings): string {
  if (endpoint) return `${endpoint.replace(/\/+$/, '')}/${bucket}`;
  // Amazon's certificate does not cover a bucket with a dot in its name.
  const host = `s3.${region}.amazonaws.com`;
  return bucket.includes('.') ? `https://${host}/${bucket}` : `https://${bucket}.${host}`;
}

function explainSilence(error: Error): never {
  const reason = (error.cause as NodeJS.ErrnoException | undefined)?.code ?? error.name;
  throw new Error(`The storage could not be reached (${reason}). Check LOCALENS_S3_ENDPOINT.`, {
    cause: error,
  });
}

/** The operator chose this address, so it does not pass the guard for addresses that users type. */
export function openS3Bucket(settings: S3Settings): S3Bucket {
  const { region, accessKeyId, secretAccessKey } = settings;
  const client = new AwsClient({ service: 's3', region, accessKeyId, secretAccessKey, retries: 2 });

  async function send(key: string, init: RequestInit): Promise<Buffer | undefined> {
    const url = `${bucketUrlOf(settings)}/${key.split('/').map(encodeURIComponent).join('/')}`;
    const signal = AbortSignal.timeout(TIMEOUT_MILLISECONDS);
    const response = await client.fetch(url, { ...init, signal, redirect: 'manual' }).catch(explainSilence);
    const body = Buffer.from(await response.arrayBuffer().catch(explainSilence));
    if (response.ok) return body;
    // Only the code, as the rest of a refusal quotes the request and its key.
    const code = /<Code>(\w+)</.exec(body.toString())?.[1] ?? response.statusText;
    if (code === 'NoSuchKey') return undefined;
    throw new Error(
      `The storage answered ${response.status} ${code}. ${REMEDIES[response.status] ?? ''}`.trim(),
    );
  }

  return {
    get: (key) => send(key, { method: 'GET' }),
    put: async (key, body, headers) => {
      await send(key, { method: 'PUT', headers, body: body as Uint8Array<ArrayBuffer> });
    },
    delete: async (key) => {
      await send(key, { method: 'DELETE' });
    },
  };
}
