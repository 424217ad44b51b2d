import { z } from 'zod';
import type { Route } from './defineRoute.ts';
import { ROUTES } from './routes.ts';

const errorBody = z.object({ error: z.object({ code: z.string(), message: z.string() }) });

function jsonSchema(schema: z.ZodType, io: 'input' | 'output'): z.core.JSONSchema.BaseSchema {
  const described = z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override: ({ zodSchema, jsonSchema: node }) => {
      if (zodSchema instanceof z.ZodDate) Object.assign(node, { type: 'string', format: 'date-time' });
      // Later releases add fields.
      if (node.additionalProperties === false) delete node.additionalProperties;
    },
  });
  delete described.$schema;
  return described;
}

function jsonContent(schema: z.ZodType, io: 'input' | 'output'): object {
  return { content: { 'application/json': { schema: jsonSchema(schema, io) } } };
}

function describeBody({ body, takesForm }: Route): object | undefined {
  if (!body) return undefined;
  const media = { schema: jsonSchema(body, 'input') };
  return {
    required: true,
    content: { 'application/json': media, ...(takesForm && { 'multipart/form-data': media }) },
  };
}

function describeOperation(route: Route): object {
  const { properties = {}, required = [] } = jsonSchema(route.parameters, 'input');
  const reply = route.status === 204 ? {} : jsonContent(route.response, 'output');
  return {
    summary: route.summary,
    security: [{ [route.security ?? 'apiKey']: [] }],
    parameters: Object.entries(properties).map(([name, schema]) => ({
      name,
      in: route.path.includes(`{${name}}`) ? 'path' : 'query',
      required: required.includes(name),
      schema,
    })),
    requestBody: describeBody(route),
    responses: {
      ...(route.isRepeat && { 200: { description: 'A repeat of an earlier request', ...reply } }),
      [route.status ?? 200]: { description: 'Done', ...reply },
      default: { description: 'An error', ...jsonContent(errorBody, 'output') },
    },
  };
}

export function openApiDocument(): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of ROUTES)
    (paths[route.path] ??= {})[route.method.toLowerCase()] = describeOperation(route);
  return {
    openapi: '3.1.0',
    info: { title: 'Localens', version: '1', license: { name: 'MIT', identifier: 'MIT' } },
    paths,
    components: {
      securitySchemes: {
        apiKey: { type: 'apiKey', in: 'header', name: 'x-api-key' },
        deviceLogin: { type: 'http', scheme: 'bearer' },
      },
    },
  };
}
