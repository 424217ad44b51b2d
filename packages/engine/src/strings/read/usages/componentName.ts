import { folderOf, nameOf } from '../../../sources/paths.ts';

const GENERIC_NAME = /^(?:index|page|\+\w+|\[.*\])$/;

/** `user-card.component.html` is UserCardComponent, and `settings/+page.svelte` is Settings. */
export function componentName(path: string): string {
  const own = nameOf(path).replace(/\.\w+$/, '');
  const folder = folderOf(path)
    .split('/')
    .findLast((name) => !/^[[(]/.test(name));
  return (GENERIC_NAME.test(own) ? folder || own : own)
    .split(/[^\p{L}\d]+/u)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
}
