import { type Box, fitBox, MAX_SCREEN_TEXTS } from '@localens/engine/screens';
import { isStorable } from '@localens/engine/strings/protocol';
import { z } from 'zod';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { lineField, parseInput, type ProjectRef } from '../fields.ts';
import { loadLanguages } from '../store/findLanguage.ts';
import { boxField, screenshotNameField } from './fields.ts';
import { findNamedKeys } from './findNamedKeys.ts';
import { loadMatcher, translatedLanguage } from './loadMatcher.ts';
import { readImage } from './readImage.ts';
import { findScreenshot, screenshotSummary } from './screenshotSummary.ts';
import { type FoundKey, storeScreenshot, withScreenshots } from './storeScreenshot.ts';

const keyName = z.string().min(1).refine(isStorable, 'Remove control characters.');

export const screenshotUpload = z.object({
  name: screenshotNameField.describe('A later upload of this name replaces this one.'),
  image: z
    .union(
      [z.string(), z.instanceof(Uint8Array)],
      'Send the image as a file in a form, or in JSON as Base64.',
    )
    .describe('A PNG, JPEG or WebP: a file in a form, or Base64 in JSON.'),
  url: lineField(2048)
    .pipe(z.url({ protocol: /^https?$/ }))
    .optional()
    .describe('The address of the page. It is shown, and never requested.'),
  keys: z
    .array(z.union([keyName, z.object({ key: keyName, box: boxField.nullish() })]))
    .max(MAX_SCREEN_TEXTS)
    .default([])
    .describe('The keys that it shows, each as a name or with its box.'),
  texts: z
    .array(z.object({ text: z.string(), box: boxField }))
    .max(MAX_SCREEN_TEXTS)
    .default([])
    .describe('Texts on the page, which the server matches to keys.'),
  language: lineField(35).optional().describe('That of the texts. By default, the source language.'),
  scale: z.coerce
    .number<number>()
    .positive()
    .max(10)
    .default(1)
    .describe("The image's pixels to one unit of a box, as in devicePixelRatio."),
});

export const uploadedScreenshot = screenshotSummary.extend({
  isNew: z.boolean().describe('False if it replaced one of its name.'),
  unknownKeys: z.array(z.string()).describe('Those that the project lacks, or has in several namespaces.'),
});

/** The body is read only for a caller who may upload. */
export async function uploadScreenshot(
  context: Context,
  ref: ProjectRef,
  readUpload: () => Promise<unknown>,
): Promise<z.infer<typeof uploadedScreenshot>> {
  const { db } = context;
  const { id: projectId } = (await authorizeProject(context, ref, 'screenshot.manage')).project;
  const { name, url = null, scale, ...upload } = parseInput(screenshotUpload, await readUpload());
  const image = await readImage(
    typeof upload.image === 'string' ? Buffer.from(upload.image, 'base64') : Buffer.from(upload.image),
  );
  const inImage = ({ x, y, width, height }: Box): Box | null =>
    fitBox({ x: x * scale, y: y * scale, width: width * scale, height: height * scale }, image);

  const language = translatedLanguage(await loadLanguages(db, projectId), upload.language);
  const found = new Map<number, FoundKey>();
  if (upload.texts.length > 0) {
    const matcher = await loadMatcher(db, projectId, language);
    for (const { keyId, box } of matcher.match(upload.texts.filter((text) => inImage(text.box)))) {
      found.set(keyId, { keyId, box: inImage(box) });
    }
  }

  const named = upload.keys.map((entry) => (typeof entry === 'string' ? { key: entry, box: null } : entry));
  const idOf = await findNamedKeys(
    db,
    projectId,
    named.map(({ key }) => key),
  );
  const unknownKeys = new Set<string>();
  for (const { key, box } of named) {
    const keyId = idOf(key);
    if (keyId === undefined) unknownKeys.add(key);
    else found.set(keyId, { keyId, box: (box && inImage(box)) ?? found.get(keyId)?.box ?? null });
  }

  return withScreenshots(db, projectId, async (transaction) => {
    const place = {
      projectId,
      origin: 'api',
      identity: name,
      name,
      url,
      isTranslated: language !== undefined,
    } as const;
    const { id, isNew } = await storeScreenshot(transaction, { ...place, image, found: [...found.values()] });
    return { ...(await findScreenshot(transaction, projectId, id)), isNew, unknownKeys: [...unknownKeys] };
  });
}
