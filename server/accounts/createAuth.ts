import { betterAuth } from 'better-auth';
import { drizzleAdapter } from 'better-auth/adapters/drizzle';
import { deviceAuthorization } from 'better-auth/plugins/device-authorization';
import { eq } from 'drizzle-orm';
import {
  credentials,
  deviceCodes,
  personalTokens,
  sessions,
  users,
  verifications,
} from '#db/schema/index.ts';
import { CLIENT_ADDRESS_HEADER } from '../access/clientAddress.ts';
import { cookiePrefixOf } from '../access/cookiePrefixOf.ts';
import { trustedOrigins } from '../access/origins.ts';
import type { CoreServices } from '../services.ts';
import { emailPasswordReset } from './emailPasswordReset.ts';
import { PASSWORD_LENGTH } from './passwordField.ts';
import { userHooks } from './userHooks.ts';

const TABLES = {
  user: users,
  session: sessions,
  account: credentials,
  verification: verifications,
  deviceCode: deviceCodes,
};

const DAY_SECONDS = 24 * 60 * 60;

export type Auth = ReturnType<typeof createAuth>;

export function createAuth(services: CoreServices) {
  const { config, db, log, secret } = services;
  return betterAuth({
    appName: 'Localens',
    baseURL: config.publicUrl,
    secret,
    database: drizzleAdapter(db, { provider: 'pg', schema: TABLES }),
    trustedOrigins: (request) => trustedOrigins(config, request?.headers),
    telemetry: { enabled: false },
    logger: {
      level: 'error',
      log: (_level, message, err: unknown) => log.warn(err instanceof Error ? { err } : {}, message),
    },
    advanced: {
      cookiePrefix: cookiePrefixOf(config),
      useSecureCookies: config.publicUrl.startsWith('https:'),
      database: { generateId: 'uuid' },
      ipAddress: { ipAddressHeaders: [CLIENT_ADDRESS_HEADER] },
      // better-auth would skip these checks under a test runner, where we want to see them work.
      disableOriginCheck: false,
      disableCSRFCheck: false,
    },
    // See `limitAuth`. better-auth counts successes too, never by account, and forgets only after a whole quiet window.
    rateLimit: { enabled: false },
    session: { expiresIn: 30 * DAY_SECONDS },
    verification: { storeIdentifier: 'hashed' },
    user: {
      additionalFields: {
        isOperator: { type: 'boolean', required: false, input: false },
        isMetered: { type: 'boolean', required: false, input: false, returned: false },
      },
    },
    emailAndPassword: {
      enabled: true,
      minPasswordLength: PASSWORD_LENGTH.min,
      maxPasswordLength: PASSWORD_LENGTH.max,
      revokeSessionsOnPasswordReset: true,
      sendResetPassword: config.smtp && ((reset, request) => emailPasswordReset(services, reset, request)),
      onPasswordReset: async ({ user }) => {
        await db.delete(personalTokens).where(eq(personalTokens.userId, user.id));
      },
    },
    databaseHooks: { user: userHooks(services) },
    plugins: [
      deviceAuthorization({
        expiresIn: '15m',
        interval: '2s',
        verificationUri: '/device',
        validateClient: (clientId) => clientId === 'localens-cli',
      }),
    ],
  });
}
