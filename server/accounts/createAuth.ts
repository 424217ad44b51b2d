import { betterAuth } from 'better-auth';
import { drizzleAdapter } from 'better-auth/adapters/drizzle';
import { deviceAuthorization } from 'better-auth/plugins/device-authorization';
import { eq } from 'drizzle-orm';
import {
  credentials,
  deviceCodes,
  personalTokens,
  rateLimits,
  sessions,
  users,
  verifications,
} from '#db/schema/index.ts';
import { CLIENT_ADDRESS_HEADER } from '../access/clientAddress.ts';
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
  rateLimit: rateLimits,
};

const DAY_SECONDS = 24 * 60 * 60;
// Per address and minute. An office shares one address, so better-auth's three tries are too few.
const PASSWORD_ATTEMPTS = { window: 60, max: 30 };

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
      // Cookies ignore ports, so two instances on one machine need different names.
      cookiePrefix: config.hasPublicUrl ? 'localens' : `localens-${config.port}`,
      useSecureCookies: config.publicUrl.startsWith('https:'),
      database: { generateId: 'uuid' },
      ipAddress: { ipAddressHeaders: [CLIENT_ADDRESS_HEADER] },
      // better-auth would skip these checks under a test runner, where we want to see them work.
      disableOriginCheck: false,
      disableCSRFCheck: false,
    },
    rateLimit: {
      enabled: true,
      storage: 'database',
      customRules: {
        '/sign-in/email': PASSWORD_ATTEMPTS,
        '/sign-up/email': PASSWORD_ATTEMPTS,
        '/change-password': PASSWORD_ATTEMPTS,
        '/get-session': false,
      },
    },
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
