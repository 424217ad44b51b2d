// Code around a string that shows it is not text to translate.
import type { ArrayExpression, Node, ObjectExpression } from 'oxc-parser';
import { calleeName, lastName, unwrap } from './names.ts';

const LOCALE_SHAPE = /^[a-z]{2,3}(?:[-_][A-Za-z\d]{2,4}){0,2}$/;
const ENGLISH = /^en(?:$|[-_])/;
const KEY_PROPERTY = /^(?:i18n|intl|l10n|t|trans|translation|locale|label|title|message|text)(?:Key|_key)$/;
const TRANSLATOR = /(?:^|\.)(?:\$?t|translate)$|^t[A-Z][a-z]+$/;
const PROBE = /^t\w*\.has$|\.exists$|(?:^|\.)\$?te$/;
const MESSAGES = /^(?:t|dict|dictionary|i18n|messages|translations)$|[a-z]Translations$/;
const PRODUCTION_FLAG = /^(?:production|PROD|isProd(?:uction)?|IS_PROD(?:UCTION)?)$/;
const DEVELOPMENT_FLAG = /^(?:__DEV__|DEV|dev|isDev|isDevelopment|IS_DEV|DEBUG)$/;

/** `{ en: …, de: … }` or `[{ code: 'en', … }, …]`: its labels are languages' own names. */
export function isLanguageTable(node: ArrayExpression | ObjectExpression): boolean {
  const rows: (Node | null)[] = node.type === 'ArrayExpression' ? node.elements : node.properties;
  if (rows.length < 2 || !(localeOfRow(rows[0]) || localeOfRow(rows[1]))) return false;
  const codes = rows.flatMap((row) => localeOfRow(row) ?? []);
  return codes.length > 1 && codes.length >= rows.length * 0.6 && codes.some((code) => ENGLISH.test(code));
}

function localeOfRow(row: Node | null | undefined): string | undefined {
  if (row?.type === 'Property') {
    const name = row.value.type === 'ObjectExpression' ? lastName(row.key) : '';
    return LOCALE_SHAPE.test(name) ? name : undefined;
  }
  if (row?.type !== 'ObjectExpression') return undefined;
  const codes = row.properties.flatMap((property) =>
    property.type === 'Property' && property.value.type === 'Literal' ? lastName(property.value) : [],
  );
  const shaped = codes.filter((code) => LOCALE_SHAPE.test(code));
  return shaped.find((code) => ENGLISH.test(code)) ?? shaped[0];
}

/** In `{ labelKey: 'nav.home', label: 'Home' }` the text only stands in for the message. */
export function hasKeyBeside({ properties }: ObjectExpression, name: string): boolean {
  return properties.some((property) => {
    const sibling = property.type === 'Property' ? lastName(property.key) : '';
    return KEY_PROPERTY.test(sibling) || sibling === `${name}Key`;
  });
}

/** `t('save')` or `translations.save`, so that what follows `||` is only a default. */
export function isTranslation(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  if (node.type === 'CallExpression') return TRANSLATOR.test(calleeName(node.callee));
  return (
    node.type === 'MemberExpression' && (MESSAGES.test(lastName(node.object)) || isTranslation(node.object))
  );
}

/** `t.has('save')`, whose other branch is only a default. */
export function asksForKey(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  return node.type === 'CallExpression' && PROBE.test(calleeName(node.callee));
}

/** A condition that is false in production. */
export function isDevelopmentCheck(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  if (node.type === 'LogicalExpression') {
    const sides = [node.left, node.right];
    // A variable of the build, as an alternative, switches the same tools on elsewhere.
    const hasNoOtherWay =
      node.operator === '&&' || sides.every((it) => isDevelopmentCheck(it) || isBuildFlag(it));
    return hasNoOtherWay && sides.some(isDevelopmentCheck);
  }
  // Angular's ways to ask.
  if (node.type === 'CallExpression') return lastName(node.callee) === 'isDevMode';
  if (node.type === 'UnaryExpression') return node.operator === '!' && holdsInProduction(node.argument);
  if (node.type !== 'BinaryExpression') return DEVELOPMENT_FLAG.test(lastName(node));
  if (!/^(?:NODE_ENV|MODE)$/.test(lastName(node.left))) return false;
  const mode = lastName(node.right);
  return node.operator.startsWith('!') ? mode === 'production' : mode === 'development' || mode === 'test';
}

function holdsInProduction(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  if (node.type !== 'LogicalExpression') return PRODUCTION_FLAG.test(lastName(node));
  return node.operator === '||' && (holdsInProduction(node.left) || holdsInProduction(node.right));
}

function isBuildFlag(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  return node.type === 'MemberExpression' && lastName(node.object) === 'env';
}
