import { AppError } from '../errors.ts';
import { refuseOversizedJson } from '../limits/refuseOversizedJson.ts';

async function textOf(value: string | File): Promise<string> {
  return typeof value === 'string' ? value : value.text();
}

/** A form as the JSON body would have it. `keys` and `texts` are JSON, and each `key` field names one key. */
export async function readUploadForm(form: FormData): Promise<unknown> {
  async function listIn(field: string): Promise<unknown[]> {
    const texts = await Promise.all(form.getAll(field).map(textOf));
    texts.forEach(refuseOversizedJson);
    try {
      return texts.flatMap((text) => JSON.parse(text) as unknown);
    } catch {
      throw new AppError(
        'invalid_input',
        `The field ${field} is not JSON. Send a JSON list, or name single keys in fields called key.`,
      );
    }
  }
  const image = form.get('image');
  const isFile = image !== null && typeof image !== 'string';
  return {
    name: isFile ? image.name : undefined,
    ...Object.fromEntries([...form].filter(([, value]) => value !== '')),
    image: isFile ? await image.bytes() : undefined,
    keys: [...form.getAll('key'), ...(await listIn('keys'))],
    texts: await listIn('texts'),
  };
}
