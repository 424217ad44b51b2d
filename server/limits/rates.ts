import { z } from 'zod';

/** `limit` requests may come at once, and room for as many again opens evenly over `seconds`. */
export interface Rate {
  limit: number;
  seconds: number;
}

const MINUTE = 60;
const HOUR = 60 * MINUTE;

export const DEFAULT_RATES = {
  api: { limit: 6000, seconds: MINUTE },
  dashboard: { limit: 6000, seconds: MINUTE },
  anonymous: { limit: 1200, seconds: MINUTE },
  'wrong-key': { limit: 60, seconds: MINUTE },
  'sign-up': { limit: 60, seconds: MINUTE },
  'device-code': { limit: 30, seconds: MINUTE },
  'guess-by-address': { limit: 30, seconds: MINUTE },
  // Slower than the next, so that one address alone cannot use up an account's guesses.
  'guess-by-client': { limit: 10, seconds: 10 * MINUTE },
  'guess-by-account': { limit: 100, seconds: HOUR },
  'reset-by-address': { limit: 10, seconds: MINUTE },
  'reset-by-account': { limit: 5, seconds: 5 * MINUTE },
  'test-digest': { limit: 5, seconds: MINUTE },
} satisfies Record<string, Rate>;

export type RateName = keyof typeof DEFAULT_RATES;

/** Completes "Too many …". */
export const RATE_SUBJECTS: Record<RateName, string> = {
  api: 'requests with this key',
  dashboard: 'requests from this account',
  anonymous: 'requests from this address',
  'wrong-key': 'unknown or revoked API keys from this address',
  'sign-up': 'sign-ups from this address',
  'device-code': 'CLI sign-ins from this address',
  'guess-by-address': 'wrong passwords or codes from this address',
  'guess-by-client': 'wrong passwords',
  'guess-by-account': 'wrong passwords for this account',
  'reset-by-address': 'password resets from this address',
  'reset-by-account': 'password resets for this account',
  'test-digest': 'test emails',
};

/** A rate that is turned off has an infinite limit. */
export type Rates = Record<RateName, Rate>;

function isRateName(name: string): name is RateName {
  return Object.hasOwn(DEFAULT_RATES, name);
}

/** LOCALENS_RATE_LIMITS, such as `api=12000,sign-up=off`. */
export const ratesField = z
  .string()
  .default('')
  .transform((text, context): Rates => {
    const rates = { ...DEFAULT_RATES };
    for (const setting of text.split(',').filter((part) => part.trim() !== '')) {
      const [, name = '', limit] = /^\s*([\w-]+)\s*=\s*([1-9]\d{0,8}|off)\s*$/.exec(setting) ?? [];
      if (isRateName(name))
        rates[name] = { ...rates[name], limit: limit === 'off' ? Infinity : Number(limit) };
      else {
        const names = Object.keys(rates).join(', ');
        context.addIssue(`expected NAME=NUMBER or NAME=off, not "${setting.trim()}". The names are ${names}`);
      }
    }
    return rates;
  });
