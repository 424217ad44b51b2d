import type { ConditionalExpression, JSXChild, Node, ObjectExpression } from 'oxc-parser';
import { isLocaleName } from '../../locales/localeNames.ts';
import type { HardcodedText } from '../facts.ts';
import { hasWords, isNotifier, isTextAttribute, readsAsProse, roleOfName } from '../userFacing.ts';
import { asksForKey, hasKeyBeside, isDevelopmentCheck, isTranslation } from './excuses.ts';
import { lastName, unwrap } from './names.ts';
import type { Walk } from './Walk.ts';

type Literal = Pick<HardcodedText, 'text' | 'offset'>;

const NONE: readonly Literal[] = [];
const LOCALE_NAME = /(?:locale|lang|language|lng)(?:code)?$/i;

export function findChildText(walk: Walk, element: string, child: JSXChild): void {
  for (const literal of shownLiterals(child)) {
    if (hasWords(literal.text)) walk.addText({ rule: 'hardcoded-jsx', holder: element, ...literal });
  }
}

export function findAttributeText(walk: Walk, attribute: string, value: Node): void {
  if (!isTextAttribute(attribute)) return;
  // Browsers show these as they are. A component may take a lower-case word for an identifier.
  const isText = attribute === 'alt' || attribute.startsWith('aria-') ? hasWords : readsAsProse;
  for (const literal of shownLiterals(value)) {
    if (isText(literal.text)) walk.addText({ rule: 'hardcoded-attribute', holder: attribute, ...literal });
  }
}

export function findNotificationText(walk: Walk, callee: string, args: readonly Node[]): void {
  if (!isNotifier(callee)) return;
  for (const literal of args.slice(0, 2).flatMap(shownLiterals)) {
    if (readsAsProse(literal.text)) walk.addText({ rule: 'hardcoded-template', holder: callee, ...literal });
  }
  for (const options of args) {
    for (const property of options.type === 'ObjectExpression' ? options.properties : []) {
      if (property.type !== 'Property' || !roleOfName(lastName(property.key))) continue;
      findNotificationText(walk, callee, [property.value]);
    }
  }
}

/** Text given to a variable or property that is named like something users read. */
export function findNamedText(walk: Walk, name: string, value: Node, object?: ObjectExpression): void {
  const literals = shownLiterals(value);
  const role = literals.length > 0 && name !== 'defaultMessage' ? roleOfName(name) : undefined;
  if (!role || (object && hasKeyBeside(object, name))) return;
  // Outside markup, `{ errorMessage }` is mostly a record for a log or an API.
  const needsMarkup = !/.(?:message|text)$/i.test(name) || (object !== undefined && name.startsWith('err'));
  for (const literal of literals) {
    if (!readsAsProse(literal.text) || /^[a-z]/.test(literal.text)) continue;
    const text: HardcodedText = { rule: 'hardcoded-constant', holder: name, ...literal };
    if (role === 'message' && needsMarkup) walk.textsIfMarkup.add(text);
    walk.addText(text);
  }
}

export function findLocaleTernary(walk: Walk, node: ConditionalExpression): void {
  const holder = comparedLocale(node.test);
  if (!holder) return;
  // A chain of ternaries is reported link by link, so only direct branches count here.
  const branches = [node.consequent, node.alternate].filter(({ type }) => type !== 'ConditionalExpression');
  const literal = branches
    .flatMap(shownLiterals)
    .find(({ text }) => readsAsProse(text) && !isLocaleName(text));
  if (literal) walk.addText({ rule: 'locale-ternary', holder, text: literal.text, offset: node.start });
}

/** The name of the variable in `locale === 'de'` or `lang.startsWith('de')`. */
function comparedLocale(wrapped: Node): string | undefined {
  const test = unwrap(wrapped);
  let operands: Node[] = [];
  if (test.type === 'BinaryExpression' && /^[!=]==?$/.test(test.operator)) {
    operands = [test.left, test.right];
  } else if (test.type === 'CallExpression' && test.callee.type === 'MemberExpression') {
    if (lastName(test.callee) === 'startsWith') operands = [test.callee.object, ...test.arguments];
  }
  const subject = operands.map(lastName).find((name) => LOCALE_NAME.test(name));
  const isLocale = (operand: Node): boolean => operand.type === 'Literal' && isLocaleName(lastName(operand));
  return subject && operands.some(isLocale) ? subject : undefined;
}

/** The literals that can be an expression's value, as opposed to those that it compares or passes on. */
function shownLiterals(wrapped: Node): readonly Literal[] {
  const node = unwrap(wrapped);
  switch (node.type) {
    case 'JSXText':
      return [
        { text: node.value.trim().replaceAll(/\s+/g, ' '), offset: node.start + node.value.search(/\S/) },
      ];
    case 'Literal':
      return typeof node.value === 'string' ? [{ text: node.value.trim(), offset: node.start }] : NONE;
    case 'TemplateLiteral': {
      const text = node.quasis.map(({ value }) => value.cooked).join('{…}');
      return [{ text: text.trim(), offset: node.start }];
    }
    case 'ConditionalExpression':
      if (comparedLocale(node.test) || asksForKey(node.test)) return NONE;
      if (isDevelopmentCheck(node.test)) return shownLiterals(node.alternate);
      return [...shownLiterals(node.consequent), ...shownLiterals(node.alternate)];
    case 'LogicalExpression':
      if (node.operator === '&&' ? isDevelopmentCheck(node.left) : isTranslation(node.left)) return NONE;
      return [...(node.operator === '&&' ? NONE : shownLiterals(node.left)), ...shownLiterals(node.right)];
    case 'BinaryExpression':
      return node.operator === '+' ? [...shownLiterals(node.left), ...shownLiterals(node.right)] : NONE;
    default:
      return NONE;
  }
}
