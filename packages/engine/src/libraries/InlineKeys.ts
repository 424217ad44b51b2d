import type { Evaluator } from '../linking/Evaluator.ts';
import { namesOf } from '../linking/members.ts';
import { isNothing, type Values } from '../linking/values.ts';

const MAX_DEPTH = 8;

/** The keys of messages that are written in code, where no locale file shows them. */
export class InlineKeys {
  /** There are messages whose keys cannot be told. */
  isOpen = false;
  private readonly paths = new Set<string>();
  private readonly evaluator: Evaluator;

  constructor(evaluator: Evaluator) {
    this.evaluator = evaluator;
  }

  /** Takes `{ en: {…}, de: {…} }`. */
  addByLocale(messages: Values): void {
    const { names, isOpen } = namesOf(this.evaluator, messages);
    this.isOpen ||= isOpen;
    for (const locale of new Set(names)) this.add(this.evaluator.property(messages, locale));
  }

  add(messages: Values, prefix = '', depth = 0): void {
    const objects = messages.filter(({ kind }) => kind === 'object');
    const { names, isOpen } = namesOf(
      this.evaluator,
      messages.filter((value) => !isNothing(value)),
    );
    if (depth > 0 && (isOpen || objects.length === 0 || depth > MAX_DEPTH))
      this.paths.add(prefix.slice(0, -1));
    else {
      this.isOpen ||= isOpen;
      for (const name of new Set(names))
        this.add(this.evaluator.property(objects, name), `${prefix}${name}.`, depth + 1);
    }
  }

  /** A value that is no literal may be a whole group, as in `$vuetify: en`. */
  has(key: string): boolean {
    const segments = this.paths.size > 0 ? key.split('.') : [];
    return segments.some((_, index) => this.paths.has(segments.slice(0, index + 1).join('.')));
  }
}
