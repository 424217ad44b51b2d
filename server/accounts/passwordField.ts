import { z } from 'zod';

export const PASSWORD_LENGTH = { min: 8, max: 128 };

export const passwordField = z
  .string()
  .min(PASSWORD_LENGTH.min, `Use at least ${PASSWORD_LENGTH.min} characters.`)
  .max(PASSWORD_LENGTH.max, `Use at most ${PASSWORD_LENGTH.max} characters.`);
