import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { z } from 'zod';
import { bucketUrlOf, type S3Settings } from '../providers/s3.ts';

type Place = { folder: string } | { s3: S3Settings; prefix: string };

export interface MirrorConfig {
  place: Place;
  /** Where apps read it: their `cdnBaseUrl`. */
  url: string;
  /** Changes with the place or the address, either of which calls for a new copy. */
  destination: string;
}

const S3_PLACE = /^s3:\/\/([\w.-]+)((?:\/(?!\.\.?(?:\/|$))[^/]+)*)\/?$/;

const baseUrlField = (example: string): z.ZodOptional<z.ZodURL> =>
  z
    .url({ protocol: /^https?$/, error: `expected an address such as ${example}` })
    .refine((text) => !/[?#]|^\w+:\/\/[^/]*@/.test(text), 'expected an address without a password or a query')
    .optional();

export const mirrorEnvironment = z.object({
  LOCALENS_MIRROR: z
    .string()
    .refine((text) => S3_PLACE.test(text) || !/^\w+:/.test(text), 'expected a folder, or s3://bucket/prefix')
    .optional(),
  LOCALENS_MIRROR_URL: baseUrlField('https://cdn.example.com'),
  LOCALENS_S3_ENDPOINT: baseUrlField('https://storage.example.com'),
  LOCALENS_S3_REGION: z
    .string()
    .regex(/^[\w-]+$/, 'expected a region such as eu-central-1')
    .default('us-east-1'),
  LOCALENS_S3_ACCESS_KEY_ID: z.string().trim().optional(),
  LOCALENS_S3_SECRET_ACCESS_KEY: z.string().trim().optional(),
});

export function mirrorConfigOf(env: z.infer<typeof mirrorEnvironment>): MirrorConfig | undefined {
  if (!env.LOCALENS_MIRROR) return undefined;
  function required(name: keyof typeof env): string {
    const value = env[name];
    if (!value) throw new Error(`Check the environment. ${name}: required by LOCALENS_MIRROR`);
    return value;
  }

  const url = required('LOCALENS_MIRROR_URL').replace(/\/+$/, '');
  const [, bucket, path = ''] = S3_PLACE.exec(env.LOCALENS_MIRROR) ?? [];
  const place: Place = bucket
    ? {
        prefix: `${path}/`.slice(1),
        s3: {
          bucket,
          endpoint: env.LOCALENS_S3_ENDPOINT,
          region: env.LOCALENS_S3_REGION,
          accessKeyId: required('LOCALENS_S3_ACCESS_KEY_ID'),
          secretAccessKey: required('LOCALENS_S3_SECRET_ACCESS_KEY'),
        },
      }
    : { folder: resolve(env.LOCALENS_MIRROR) };
  const location = 'folder' in place ? place.folder : bucketUrlOf(place.s3) + path;
  return { place, url, destination: createHash('sha256').update(`${location} ${url}`).digest('hex') };
}
