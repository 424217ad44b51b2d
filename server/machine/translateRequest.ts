import { MAX_LANGUAGES, normalizeLocale } from '@localens/engine/strings';
import { localeField } from '@localens/engine/strings/protocol';
import {
  type EngineList,
  type Estimate,
  MAX_TRANSLATE_BODY_BYTES,
  translateRequestSchema,
  type TranslateResponse,
} from '@localens/engine/translate/protocol';
import { z } from 'zod';
import type { Context } from '../access/actor.ts';
import { authorizeProject, confinedProjectId } from '../access/authorize.ts';
import { AppError } from '../errors.ts';
import { parseInput, type ProjectRef, projectRef } from '../fields.ts';
import type { ReadBody } from '../rest/readJsonBody.ts';
import { authorOf } from '../store/withStore.ts';
import { listEngines } from './listEngines.ts';
import { LongRequests } from './LongRequests.ts';
import type { Batch } from './planBatch.ts';
import { estimateBatch, translateBatch, type TranslatedBatch } from './translateBatch.ts';

/** Proxies commonly give up after 60 seconds. */
const PATIENCE_MILLISECONDS = 45_000;

const underWay = new LongRequests<TranslatedBatch>();

type Request = ProjectRef & { readBody: ReadBody };

async function readBatch(context: Context, request: Request): Promise<Batch & { digest: string }> {
  const { project } = await authorizeProject(context, request, 'translation.machine');
  const { json, digest } = await request.readBody(MAX_TRANSLATE_BODY_BYTES);
  const { context: about, tone, formality, glossary, ...batch } = parseInput(translateRequestSchema, json);
  if (normalizeLocale(batch.sourceLocale) === normalizeLocale(batch.targetLocale))
    throw new AppError('invalid_input', 'targetLocale: choose another language than the source.');
  const overrides = { context: about, tone, formality, glossary };
  return {
    ...batch,
    project,
    overrides,
    confinedTo: confinedProjectId(context),
    includesOwnKey: true,
    digest,
  };
}

export async function translateRequest(context: Context, request: Request): Promise<TranslateResponse> {
  const { digest, ...batch } = await readBatch(context, request);
  const { id: projectId, organizationId } = batch.project;
  const { authorId, authorName } = authorOf(context);
  const payer = { organizationId, projectId, authorId, authorName };
  const done = await underWay.join(
    {
      owner: organizationId,
      key: JSON.stringify([payer, batch.confinedTo, digest]),
      patience: PATIENCE_MILLISECONDS,
    },
    (signal) => translateBatch(context, { ...batch, payer, signal }),
  );
  return done ? { status: 'done', ...done } : { status: 'working' };
}

export async function estimateRequest(context: Context, request: Request): Promise<Estimate> {
  return estimateBatch(context, await readBatch(context, request));
}

export const getEnginesInput = projectRef.extend({
  sourceLocale: localeField.optional(),
  targetLocales: z.string().optional().describe("With commas. Left out, the project's."),
});

export async function getEngines(
  context: Context,
  input: z.infer<typeof getEnginesInput>,
): Promise<EngineList> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const given = parseInput(z.object({ targetLocales: z.array(localeField).max(MAX_LANGUAGES).optional() }), {
    targetLocales: input.targetLocales?.split(','),
  });
  return listEngines(context, project, { sourceLocale: input.sourceLocale, ...given });
}
