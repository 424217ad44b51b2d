import { organizationRef, projectRef } from '../fields.ts';
import { defineRoute, pageOf, PROJECT_PATH } from '../rest/defineRoute.ts';
import { balanceSchema, getBalance, getProjectBalance } from './getBalance.ts';
import { getUsage, usageSchema } from './getUsage.ts';
import { ledgerLine, listLedger, listLedgerInput } from './listLedger.ts';
import { periodInput } from './period.ts';

const CREDITS = '/api/v1/organizations/{organization}/credits';

export const creditRoutes = [
  defineRoute({
    method: 'GET',
    path: CREDITS,
    summary: "Get the organization's balance of credits",
    parameters: organizationRef,
    response: balanceSchema,
    handle: (context, { parameters }) => getBalance(context, parameters),
  }),
  defineRoute({
    method: 'GET',
    path: `${PROJECT_PATH}/credits`,
    summary: "Get the balance of the project's organization, also with a key for this project alone",
    parameters: projectRef,
    response: balanceSchema,
    handle: (context, { parameters }) => getProjectBalance(context, parameters),
  }),
  defineRoute({
    method: 'GET',
    path: `${CREDITS}/ledger`,
    summary: 'List the lines of the ledger, newest first',
    parameters: listLedgerInput,
    response: pageOf(ledgerLine),
    handle: (context, { parameters }) => listLedger(context, parameters),
  }),
  defineRoute({
    method: 'GET',
    path: `${CREDITS}/usage`,
    summary: 'Sum up credits, words and tokens by day, purpose, project and model',
    parameters: periodInput,
    response: usageSchema,
    handle: (context, { parameters }) => getUsage(context, parameters),
  }),
];
