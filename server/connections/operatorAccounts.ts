import {
  type Account,
  apiKeyField,
  CONNECTION_KINDS,
  type ConnectionKind,
  isServiceUrl,
  KINDS,
  normalizeUrl,
} from './kinds.ts';

export type OperatorAccounts = { [Kind in ConnectionKind]?: Account<Kind> };

type Environment = Record<string, string | undefined>;

function readAccount<Kind extends ConnectionKind>(kind: Kind, env: Environment): Account<Kind> | undefined {
  const { schema, needsKey } = KINDS[kind];
  const variables: Record<string, string> = KINDS[kind].variables;
  const given = Object.entries(variables).filter(([, name]) => env[name] !== undefined);
  if (!given[0]) return undefined;
  const values = Object.fromEntries(given.map(([field, name]) => [field, env[name]]));
  const required = `required by ${given[0][1]}`;
  const problem = (field: string, message = required): Error =>
    new Error(`Check the environment. ${variables[field]}: ${message}`);

  if (values.url && !isServiceUrl(values.url))
    throw problem('url', 'expected an http or https address without a password or a query');
  const settings = schema.safeParse({ ...values, url: values.url && normalizeUrl(values.url) });
  if (!settings.success) {
    const [issue] = settings.error.issues;
    const field = String(issue?.path[0]);
    throw problem(field, field in values || issue?.code === 'custom' ? issue?.message : required);
  }
  const apiKey = apiKeyField.optional().safeParse(values.apiKey);
  if (!apiKey.success) throw problem('apiKey', apiKey.error.issues[0]?.message);
  if (!apiKey.data && needsKey(settings.data)) throw problem('apiKey');
  return { settings: settings.data, apiKey: apiKey.data };
}

/** Only our own variables count: a vendor's key that happens to be in the environment starts nothing. */
export function readOperatorAccounts(env: Environment): OperatorAccounts {
  return Object.fromEntries(CONNECTION_KINDS.map((kind) => [kind, readAccount(kind, env)]));
}
