import type { UiRole } from '../../types.ts';
import { ATTRIBUTE_ROLES, CALL_ROLES, ELEMENT_ROLES, kebabCase, roleAmong } from './roleNames.ts';
import type { Holder } from './Surroundings.ts';

/** A text this many elements deep inside a button or a link is still its label. */
const MAX_WRAPPERS = 3;
/** They hand their value to the element, as if it were written inside. */
const CONTENT =
  /^(?:child|children|content|text|value|v-(?:t|text|html)|inner-(?:html|text)|text-content|translate|transloco|keypath|i18n-key|id|message|msg|builder|item-builder)$/;
const LABEL = /(?:^|-)label(?:-text)?$/;
const TITLE = /(?:^|-)title$/;
const HANDLER = /^(?:on[A-Z:]|[@(]|v-on)/;
/** Their label is all that they show. */
const CONTROLS: ReadonlySet<UiRole | undefined> = new Set([
  'button',
  'link',
  'menu',
  'option',
  'tab',
  'column',
  'tooltip',
]);

/** What a text is in the interface, as far as the names around it tell. */
export function roleOf(holders: readonly Holder[]): UiRole | undefined {
  let wrappers = 0;
  for (const [index, holder] of holders.entries()) {
    const { kind, name } = holder;
    const outer = holders.slice(index + 1);
    const role =
      ownRoleOf(holder) ?? (kind === 'element' || kind === 'call' ? undefined : roleOfField(holder, outer));
    if (role) return role;
    if (kind === 'element' && ++wrappers > MAX_WRAPPERS) break;
    if (kind === 'attribute' && (HANDLER.test(name) || !CONTENT.test(kebabCase(name)))) break;
  }
  return wrappers > 0 ? 'text' : undefined;
}

function ownRoleOf({ kind, name }: Holder): UiRole | undefined {
  // A component named Title is a heading, unlike the element.
  if (kind === 'element') return name === 'Title' ? 'heading' : roleAmong(ELEMENT_ROLES, name);
  return kind === 'call' ? roleAmong(CALL_ROLES, name) : undefined;
}

/** An attribute, a property or a variable. What `title` and `label` mean depends on what has them. */
function roleOfField({ kind, name }: Holder, outer: readonly Holder[]): UiRole | undefined {
  const field = kebabCase(name);
  const owner = outer.find((it) => it.kind === 'element' || it.kind === 'call');
  const ownerRole = owner && ownRoleOf(owner);
  const isNotice = ownerRole === 'message' || ownerRole === 'error';
  const role = HANDLER.test(name) ? undefined : roleAmong(ATTRIBUTE_ROLES, name);
  if (role) return role === 'text' && isNotice ? ownerRole : role;

  const table = kind === 'property' ? roleOfTable(outer) : undefined;
  if (field === 'header') return table ?? (kind === 'property' ? 'column' : 'heading');
  if (LABEL.test(field))
    return table ?? (kind === 'attribute' && CONTROLS.has(ownerRole) ? ownerRole : 'label');
  if (!TITLE.test(field)) return undefined;
  if (kind === 'attribute' && owner && /^[a-z\d]+$/.test(owner.name)) return 'tooltip';
  if (kind === 'attribute' && CONTROLS.has(ownerRole)) return ownerRole === 'button' ? 'tooltip' : ownerRole;
  if (isNotice || ownerRole === 'page-title') return ownerRole;
  return table ?? (kebabCase(owner?.name ?? '').endsWith('list-tile') ? 'label' : 'heading');
}

/** An entry of `const columns = […]` or `options={[…]}`. */
function roleOfTable(outer: readonly Holder[]): UiRole | undefined {
  const index = outer.findIndex(({ kind }) => kind !== 'call' && kind !== 'list');
  const name = kebabCase(outer[index]?.name ?? '');
  const kind = /(?:^|-)(column|option|tab|menu|button|action|metadata)s?(?:-items)?$/.exec(name)?.[1];
  if (kind === 'metadata') return 'page-title';
  // An object such as `templateOptions` holds settings.
  if (!outer.slice(0, index).some((it) => it.kind === 'list' || it.name.endsWith('map'))) return undefined;
  return kind === 'action' ? 'button' : (kind as UiRole | undefined);
}
