import { resolve } from 'node:path';
import { z } from 'zod';
import { type OperatorAccounts, readOperatorAccounts } from '../connections/operatorAccounts.ts';
import { describeIssues } from '../fields.ts';
import { DEFAULT_DATA_DIR, ROOT } from '../instance/installation.ts';
import { jobEnvironment, type JobPace, jobPaceOf } from '../jobs/jobPace.ts';
import { type Rates, ratesField } from '../limits/rates.ts';
import { type MirrorConfig, mirrorConfigOf, mirrorEnvironment } from '../mirror/mirrorConfig.ts';
import { type AllowedHost, allowedHostsField } from '../network/allowedHosts.ts';

function urlField(protocol: RegExp, example: string): z.ZodOptional<z.ZodURL> {
  return z.url({ protocol, error: `expected an address such as ${example}` }).optional();
}

const environmentSchema = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: z.coerce.number({ error: 'expected a port number' }).int().min(1).max(65_535).default(3000),
  LOCALENS_URL: urlField(/^https?$/, 'https://localens.example.com'),
  LOCALENS_DATA_DIR: z.string().default(DEFAULT_DATA_DIR),
  LOCALENS_SECRET: z.string().min(32).optional(),
  LOCALENS_ACCEPT_SECRET: z.string().optional(),
  LOCALENS_RATE_LIMITS: ratesField,
  LOCALENS_TRUST_PROXY: z.stringbool().default(false),
  LOCALENS_ALLOW_HOSTS: allowedHostsField.default([]),
  LOCALENS_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  LOCALENS_ACCESS_LOG: z.stringbool().optional(),
  LOCALENS_METRICS_TOKEN: z
    .string()
    .regex(/^[!-~]{16,}$/, 'expected at least 16 ASCII characters, without spaces')
    .optional(),
  LOCALENS_DRAIN_SECONDS: z.coerce.number({ error: 'expected seconds' }).min(0).max(300).default(0),
  LOCALENS_CDN_CACHE_MB: z.coerce.number({ error: 'expected a number of megabytes' }).min(1).default(256),
  LOCALENS_MODEL_CONCURRENCY: z.coerce.number({ error: 'expected a number' }).int().min(1).max(64).default(4),
  LOCALENS_MODEL_TIMEOUT: z.coerce.number({ error: 'expected seconds' }).min(1).max(300).default(120),
  CHROMIUM_PATH: z.string().optional(),
  DATABASE_URL: urlField(/^postgres(ql)?$/, 'postgres://user:password@host:5432/localens'),
  REDIS_URL: urlField(/^rediss?$/, 'redis://host:6379'),
  SMTP_URL: urlField(/^smtps?$/, 'smtp://user:password@host:587'),
  SMTP_FROM: z.string().optional(),
  ...jobEnvironment.shape,
  ...mirrorEnvironment.shape,
});

export interface Config {
  host: string;
  port: number;
  /** Where people reach this server: LOCALENS_URL, or the address that it listens on. */
  publicUrl: string;
  hasPublicUrl: boolean;
  rootDir: string;
  dataDir: string;
  secret: string | undefined;
  /** The fingerprint of a secret that may replace the one with which the database was set up. */
  acceptedSecret: string | undefined;
  trustProxy: boolean;
  rates: Rates;
  /** Private hosts that addresses typed by users may reach. */
  allowedHosts: AllowedHost[];
  logLevel: string;
  /** For the line about each request and job that went well. */
  routineLogLevel: 'debug' | 'info';
  metricsToken: string | undefined;
  /** How long a stopping process goes on serving, while its readiness fails. */
  drainMilliseconds: number;
  jobPace: JobPace;
  cdnCacheBytes: number;
  databaseUrl: string | undefined;
  redisUrl: string | undefined;
  smtp: { url: string; from: string } | undefined;
  mirror: MirrorConfig | undefined;
  /** The operator's accounts at outside services, for organizations without their own. */
  accounts: OperatorAccounts;
  /** For each connection to a model, whoever owns it. */
  modelLimits: { concurrency: number; timeoutMilliseconds: number; backoffMilliseconds: number };
  chromiumPath: string | undefined;
}

function listeningUrl(host: string, port: number): string {
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

export function readConfig(environment: Record<string, string | undefined>): Config {
  // Compose files and CI pass an unset variable as an empty one.
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value !== ''));
  const result = environmentSchema.safeParse(given);
  if (!result.success) throw new Error(`Check the environment. ${describeIssues(result.error)}`);
  const env = result.data;
  const publicUrl = new URL(env.LOCALENS_URL ?? listeningUrl(env.HOST, env.PORT));
  return {
    host: env.HOST,
    port: env.PORT,
    publicUrl: publicUrl.origin,
    hasPublicUrl: env.LOCALENS_URL !== undefined,
    rootDir: ROOT,
    dataDir: resolve(env.LOCALENS_DATA_DIR),
    secret: env.LOCALENS_SECRET,
    acceptedSecret: env.LOCALENS_ACCEPT_SECRET,
    trustProxy: env.LOCALENS_TRUST_PROXY,
    rates: env.LOCALENS_RATE_LIMITS,
    allowedHosts: env.LOCALENS_ALLOW_HOSTS,
    logLevel: env.LOCALENS_LOG_LEVEL,
    routineLogLevel: (env.LOCALENS_ACCESS_LOG ?? !process.stderr.isTTY) ? 'info' : 'debug',
    metricsToken: env.LOCALENS_METRICS_TOKEN,
    drainMilliseconds: env.LOCALENS_DRAIN_SECONDS * 1000,
    jobPace: jobPaceOf(env),
    cdnCacheBytes: env.LOCALENS_CDN_CACHE_MB * 1024 * 1024,
    databaseUrl: env.DATABASE_URL,
    redisUrl: env.REDIS_URL,
    smtp: env.SMTP_URL
      ? { url: env.SMTP_URL, from: env.SMTP_FROM ?? `Localens <localens@${publicUrl.hostname}>` }
      : undefined,
    mirror: mirrorConfigOf(env),
    accounts: readOperatorAccounts(given),
    modelLimits: {
      concurrency: env.LOCALENS_MODEL_CONCURRENCY,
      timeoutMilliseconds: Math.round(env.LOCALENS_MODEL_TIMEOUT * 1000),
      backoffMilliseconds: 1000,
    },
    chromiumPath: env.CHROMIUM_PATH,
  };
}
