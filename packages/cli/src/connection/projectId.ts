const SLUG = '[a-z0-9][a-z0-9._-]*';
const PROJECT_ID = new RegExp(`^${SLUG}/${SLUG}$`, 'i');

/** Whether a text has the form organization/project. If so, it is also safe as part of a URL's path. */
export function isProjectId(text: string): boolean {
  return PROJECT_ID.test(text);
}
