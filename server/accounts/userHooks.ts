import type { BetterAuthOptions } from 'better-auth';
import { APIError } from 'better-auth/api';
import { recordAudit, SERVER } from '../audit/recordAudit.ts';
import { readBalance } from '../credits/account.ts';
import { AppError } from '../errors.ts';
import { nameField } from '../fields.ts';
import { getInstanceStatus } from '../instance/getInstanceStatus.ts';
import { joinByInvitation } from '../invitations/acceptInvitation.ts';
import { reserveInvitation } from '../invitations/reserveInvitation.ts';
import type { CoreServices } from '../services.ts';

type UserHooks = NonNullable<NonNullable<BetterAuthOptions['databaseHooks']>['user']>;

const INVITATION_HEADER = 'x-invitation-token';

function checkedName(name: string): string {
  const result = nameField.safeParse(name);
  if (result.success) return result.data;
  throw new APIError('BAD_REQUEST', { code: 'INVALID_NAME', message: 'Enter a name of 1 to 80 characters.' });
}

/** Decides whether this person may have an account, whether it is the operator's, and whether its use is metered. */
async function admit(
  services: CoreServices,
  email: string,
  token?: string | null,
): Promise<{ isOperator: boolean; isMetered: boolean }> {
  if (token) {
    const { organizationId } = await reserveInvitation(services.db, token, email).catch((error: unknown) => {
      if (!(error instanceof AppError)) throw error;
      throw new APIError('BAD_REQUEST', { code: error.reason.toUpperCase(), message: error.message });
    });
    // Or someone from open sign-up could invite a second address of their own.
    return { isOperator: false, isMetered: !(await readBalance(services.db, organizationId)).unlimited };
  }
  const { needsOperator, signUpOpen } = await getInstanceStatus(services);
  if (needsOperator || signUpOpen) return { isOperator: needsOperator, isMetered: !needsOperator };
  throw new APIError('BAD_REQUEST', {
    code: 'SIGN_UP_CLOSED',
    message: 'Sign-up is by invitation. Ask an admin of your organization for a link.',
  });
}

export function userHooks(services: CoreServices): UserHooks {
  return {
    create: {
      before: async (user, call) => {
        const name = checkedName(user.name);
        const standing = await admit(services, user.email, call?.headers?.get(INVITATION_HEADER));
        return { data: { ...user, name, ...standing } };
      },
      after: async (user, call) => {
        const { name, email } = user;
        await recordAudit(services.db, { kind: 'user', user }, SERVER, {
          action: 'account.created',
          name,
          email,
        });
        const token = call?.headers?.get(INVITATION_HEADER);
        if (token) await joinByInvitation(services.db, token, user);
      },
    },
    update: {
      before: async (user) => ({
        data: user.name === undefined ? user : { ...user, name: checkedName(user.name) },
      }),
    },
  };
}
