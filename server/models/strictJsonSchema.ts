import { z } from 'zod';

/**
 * The schema in the subset that OpenAI's strict mode takes, which the other providers take too.
 * It throws for one that has no such form, so that the mistake shows with any provider and in tests.
 */
export function strictJsonSchema(schema: z.ZodObject): Record<string, unknown> {
  const json = z.toJSONSchema(schema, {
    io: 'input',
    target: 'draft-7',
    override: ({ jsonSchema: node, path }) => {
      if (node.oneOf) {
        node.anyOf = node.oneOf;
        delete node.oneOf;
      }
      if (node.type !== 'object') return;
      if (!node.properties) throw new Error(`Use a list instead of the record at /${path.join('/')}.`);
      const optional = Object.keys(node.properties).find((name) => !node.required?.includes(name));
      if (optional) throw new Error(`Make "${optional}" nullable instead of optional.`);
      node.additionalProperties = false;
    },
  });
  return Object.fromEntries(Object.entries(json).filter(([keyword]) => keyword !== '$schema'));
}
