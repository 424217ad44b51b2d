import { readImage } from '../../screenshots/readImage.ts';
import { storeScreenshot } from '../../screenshots/storeScreenshot.ts';
import { sampleImage } from '../../screenshots/testing/sampleImage.ts';
import { type FeatureCases, PROJECT, project, type Target } from './AccessCase.ts';

const image = await readImage(await sampleImage(8, 8).toBuffer());
const upload = { name: 'Checkout', image: image.image.toString('base64') };

const screenshot = (target: Target): object => ({ ...project(target), screenshot: target.ids.screenshot });
const key = (target: Target): object => ({ ...project(target), keyId: target.ids.keyId });
const shownKey = (target: Target): object => ({ ...screenshot(target), ...key(target) });

export const screenshotsCases: FeatureCases = {
  procedures: {
    'screenshots.list': { allow: 'translator', input: project },
    'screenshots.get': { allow: 'translator', input: screenshot },
    'screenshots.ofKey': { allow: 'translator', input: key },
    'screenshots.searchKeys': {
      allow: 'translator',
      input: (target) => ({ ...project(target), search: 'cart' }),
    },
    'screenshots.add': { allow: 'reviewer', input: (target) => ({ ...key(target), ...upload }) },
    'screenshots.placeKey': { allow: 'reviewer', input: shownKey },
    'screenshots.removeKey': { allow: 'reviewer', input: shownKey },
    'screenshots.delete': { allow: 'reviewer', input: screenshot },
  },
  routes: {
    [`GET ${PROJECT}/screenshots`]: { allow: 'translator' },
    [`POST ${PROJECT}/screenshots`]: { allow: 'reviewer', input: () => upload },
    [`GET ${PROJECT}/screenshots/{screenshot}`]: { allow: 'translator' },
    [`DELETE ${PROJECT}/screenshots/{screenshot}`]: { allow: 'reviewer' },
  },
  async prepare(db, { projectId, keyId }) {
    const place = { projectId, origin: 'api', identity: 'Cart', name: 'Cart', url: null } as const;
    const { id } = await storeScreenshot(db, { ...place, image, found: [{ keyId, box: null }] });
    return { screenshot: id };
  },
};
