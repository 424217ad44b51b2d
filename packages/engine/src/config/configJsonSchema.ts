/** The JSON Schema of `localens.config.json`, for editors. */
export async function configJsonSchema(): Promise<object> {
  const [{ z }, { configSchema }] = await Promise.all([import('zod'), import('./configSchema.ts')]);
  return { ...z.toJSONSchema(configSchema, { io: 'input' }), title: 'Localens configuration' };
}
