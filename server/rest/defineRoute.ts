import { z } from 'zod';
import type { Context } from '../access/actor.ts';
import type { ReadForm } from './readFormBody.ts';
import type { ReadBody } from './readJsonBody.ts';

export const PROJECT_PATH = '/api/v1/projects/{organization}/{project}';

/** One definition serves a route, checks its input and output, and describes it in the OpenAPI document. */
export interface Route<Parameters extends z.ZodObject = z.ZodObject, Reply extends z.ZodType = z.ZodType> {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** With `{name}` for a path parameter. */
  path: string;
  summary: string;
  security?: 'apiKey' | 'deviceLogin';
  /** Path and query parameters together. */
  parameters: Parameters;
  /** For the document. The handler reads and checks the body, when it is ready to. */
  body?: z.ZodType;
  /** The body's fields may also come as `multipart/form-data`. */
  takesForm?: true;
  response: Reply;
  status?: 200 | 201 | 204;
  /** A repeated request created nothing, and is answered with 200. */
  isRepeat?(reply: z.output<Reply>): boolean;
  handle(
    context: Context,
    request: { parameters: z.output<Parameters>; headers: Headers; readBody: ReadBody; readForm: ReadForm },
  ): Promise<z.input<Reply>>;
}

export function defineRoute<Parameters extends z.ZodObject, Reply extends z.ZodType>(
  route: Route<Parameters, Reply>,
): Route {
  return route;
}

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; nextCursor: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item), nextCursor: z.string().nullable() });
}
