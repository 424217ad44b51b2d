// What the names of elements, attributes and calls say of a text. Each is matched in kebab case.
import type { UiRole } from '../../types.ts';

type Roles = readonly [pattern: RegExp, role: UiRole][];

/** By how a name ends, so that `mat-button`, `ElevatedButton` and `Dialog.Title` need no list of their own. */
export const ELEMENT_ROLES: Roles = [
  [/^title$/, 'page-title'],
  [/(?:^|-)(?:tool-?tip(?:-content)?)$/, 'tooltip'],
  [
    /^th$|(?:^|-)(?:table-head|header-cell|head-cell|(?:data|table|grid)-column|column-header|sort-label)$/,
    'column',
  ],
  [
    /(?:^|-)(?:menu-?(?:bar-)?(?:\w+-)?(?:item|button|trigger)|(?:dropdown|command|nav)-(?:side-)?item(?:-link)?)$/,
    'menu',
  ],
  [/(?:^|-)(?:option|select-item|combobox-item|radio-item|list-box-item)$/, 'option'],
  [/(?:^|-)(?:tab|tabs?-(?:trigger|item)|navigation-destination|navigation-bar-item)$/, 'tab'],
  [/(?:^|-)(?:button|btn|toggle-group-item|dialog-(?:action|cancel|close)|snack-bar-action)$/, 'button'],
  [/^a$|(?:^|-)(?:link|anchor)$/, 'link'],
  [/^(?:h[1-6]|legend|caption|summary)$|(?:^|-)(?:heading|headline|title)$/, 'heading'],
  [/(?:^|-)(?:error|error-(?:message|text)|form-message|exception)$/, 'error'],
  [/(?:^|-)(?:toast|snack-?bar|alert|notification|banner)$/, 'message'],
  [/^dt$|(?:^|-)(?:label|checkbox|radio|switch|slide-toggle)$/, 'label'],
];

export const ATTRIBUTE_ROLES: Roles = [
  [/(?:^|-)placeholder$|^hint-text$/, 'placeholder'],
  [/^(?:\w+-)?alt(?:-text)?$/, 'alt'],
  [
    /(?:^|-)(?:aria-(?:label|description|valuetext)|semantics?-label|accessibility-(?:label|hint))$/,
    'accessible-name',
  ],
  [/(?:^|-)tool-?tip(?:-(?:text|title|content|label))?$/, 'tooltip'],
  [/(?:^|-)(?:error|error-(?:text|message|msg)|validator|validate)$/, 'error'],
  [/^(?:window-)?(?:document|meta)-title$/, 'page-title'],
  [
    /(?:^|-)(?:button|btn|ok|cancel|confirm|submit|action)-(?:text|txt|label|str|title)$|^(?:confirm|cancel)$/,
    'button',
  ],
  [/^(?:header-name|column-title)$/, 'column'],
  [/(?:^|-)(?:heading|headline)$/, 'heading'],
  [/^(?:description|desc|sub-?title|help|help(?:er)?-text|hint|caption)$/, 'text'],
];

export const CALL_ROLES: Roles = [
  [
    /(?:^|-)(?:use-(?:hydrated-|server-)?head|use-seo-meta|use-(?:document-|page-)?title|set-(?:document|page)-title)$/,
    'page-title',
  ],
  [/(?:^|-)(?:error|exception|set-\w*-?error(?:-message)?|add-issue|refine)$/, 'error'],
  [
    /(?:^|-)(?:toast|toastr|notify|notifications?|snack|snackbar|alert|confirm|message-(?:success|info|warning))(?:-|$)/,
    'message',
  ],
];

export function kebabCase(name: string): string {
  return name
    .replaceAll(/(?<=[a-z\d])(?=[A-Z])/g, '-')
    .replaceAll(/[^A-Za-z\d]+/g, '-')
    .replaceAll(/^-|-$/g, '')
    .toLowerCase();
}

export function roleAmong(roles: Roles, name: string): UiRole | undefined {
  const kebab = kebabCase(name);
  return roles.find(([pattern]) => pattern.test(kebab))?.[1];
}
