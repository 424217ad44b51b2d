import type { KeyUse, Runtime } from '../libraries/Library.ts';
import type { LinkedCode } from '../linking/linkCode.ts';
import { ANY_NAMES } from '../linking/members.ts';
import { literalsOf } from '../linking/toPlainData.ts';
import { type CallSite, Certainty, type Foreign, type Values, WILDCARD } from '../linking/values.ts';
import type { FileFacts } from '../scanners/facts.ts';
import { directivesAt } from '../scanners/readDirectives.ts';
import { createDeadCallCheck, isMarker } from './extractionAids.ts';
import { findHandedTranslators } from './findHandedTranslators.ts';
import { isCarriedFunction } from './isCarriedFunction.ts';
import { statedMaxLength } from './statedMaxLength.ts';
import { reachOnly, type Use } from './Use.ts';

export interface CallUses {
  uses: Use[];
  /** How many calls translate something. */
  calls: number;
}

const TRANSLATOR_CALL = /^(?:(?:[\w$]*\.)?\$?t|t\.(?:rich|markup|raw|has))$/;
const MAY_TAKE_KEY =
  /(?:^|\.)(?:t|_|__|N_|tr|t[A-Z]\w*|translate|translator|(?:i18n|translation)(?:Key|Mark)|marker|defineKey)$/;

export function findCallUses(
  code: LinkedCode,
  runtime: Runtime,
  translationFunctions: readonly string[],
): CallUses {
  const { evaluator } = code;
  const configured = new Set(translationFunctions);
  const found: CallUses = { uses: [], calls: 0 };

  function usesAt(site: CallSite): KeyUse[] | undefined {
    const { call, place } = site;
    const callees = evaluator.evaluate(call.callee, place);
    const known = runtime.usesAt(site, callees.filter(isForeign));
    if (known) return known;
    if (configured.has(call.name)) return runtime.unscopedUsesAt(site, evaluator.argument(site, 0));
    if (!TRANSLATOR_CALL.test(call.name) || callees.some(({ kind }) => kind === 'function')) return undefined;
    // It is named like a translator, but where it comes from is unknown.
    return runtime
      .unscopedUsesAt(site, evaluator.argument(site, 0))
      .map((use) => ({ ...use, certainty: Certainty.maybe }));
  }

  function record(uses: readonly KeyUse[], at: CallSite, { isGuarded }: { isGuarded: boolean }): void {
    const { module } = at.place;
    const { offset, isReworked } = at.call;
    const { isIgnored, isDeclared, maxLength } = commentsOn(module, offset);
    for (const use of uses) {
      const isDynamic = use.wanted.path.includes(WILDCARD) || use.wanted.namespace.includes(WILDCARD);
      // `@i18n-keys` says what a dynamic call reaches, in place of the guess.
      if (isDeclared && use.wanted.path.includes(WILDCARD)) continue;
      const isSure =
        use.certainty === Certainty.direct || (use.certainty === Certainty.each && !at.call.isGuarded);
      // A number that passes through a translator, among labels that are keys, is shown as it is.
      const isNumber = typeof at.call.args[0] === 'object' && /^[\d\s.,%+-]+$/.test(use.wanted.path);
      const isRequired =
        isSure && !isNumber && !isGuarded && !isDynamic && !isIgnored && use.rendering !== 'probe';
      const values = isReworked ? ANY_NAMES : use.values;
      // The spread comes last, as V8 is slow to add properties to a copy.
      const recorded: Use = { module, offset, isRequired, maxLength, ...use };
      recorded.values = values;
      found.uses.push(recorded);
    }
  }

  /** A wrapper that is handed its key is judged once per caller, where a mistake would be. */
  function recordPerCaller(site: CallSite, uses: readonly KeyUse[]): void {
    const fn = site.call.owner;
    const callers = fn && evaluator.callers.get(fn);
    if (!fn || !callers || callers.foreign.length > 0) return record(uses, site, { isGuarded: false });
    for (const { site: caller, closure } of callers.sites) {
      const frame = { fn, site: caller, parent: closure, depth: 1 };
      const own = usesAt({ call: site.call, place: { module: site.place.module, frame } }) ?? [];
      record(own, caller, { isGuarded: site.call.isGuarded });
    }
    // What is left stands for the callers that were not found.
    const patterns = uses.filter(({ certainty }) => certainty === Certainty.maybe);
    const passed = uses.filter(({ certainty }) => certainty === Certainty.passed).slice(0, 1);
    const rest = [
      ...patterns.filter(({ wanted }) => wanted.path.includes(WILDCARD)),
      ...passed.map((use) => ({ ...use, addresses: [] })),
    ];
    record(rest, site, { isGuarded: false });
  }

  /** A package that is handed a translator can ask it for anything, and unknown code for any key that the app spells. */
  function recordHandovers({ call, place }: CallSite): void {
    for (const candidate of findHandedTranslators(call)) {
      const reach = evaluator.evaluate(candidate, place).filter(isForeign).flatMap(runtime.reachOf);
      if (reach.length === 0) continue;
      const callees = evaluator.evaluate(call.callee, place);
      if (callees.some(isForeign)) found.uses.push(reachOnly(reach, place.module, call.offset));
      else if (!callees.some(({ kind }) => kind === 'function')) {
        const scopes = reach.map((address) => address.replace(WILDCARD, ''));
        found.uses.push({ ...reachOnly([], place.module, call.offset), certainty: Certainty.passed, scopes });
      }
    }
  }

  /** A marker, or a function that is named somewhat like a translator and comes from who knows where. */
  function recordNamedKeys(site: CallSite): void {
    const { name, callee } = site.call;
    const isCarried = isCarriedFunction(site.call);
    if (!isCarried && !MAY_TAKE_KEY.test(name)) return;
    const mayTakeKey = (it: Values[number]): boolean =>
      it.kind === 'unknown' || isMarker(it) || (isCarried && isForeign(it));
    if (!evaluator.evaluate(callee, site.place).some(mayTakeKey)) return;
    const keys = literalsOf(evaluator, evaluator.argument(site, 0));
    recordMention(
      keys.flatMap((key) => runtime.addressesOfName(key)),
      site,
    );
  }

  /** The keys count as used, but nothing is asked of them or of the call. */
  function recordMention(addresses: string[], { call, place }: CallSite): void {
    found.uses.push(reachOnly(addresses, place.module, call.offset));
  }

  for (const module of code.modules) {
    const place = { module };
    const isDead = createDeadCallCheck(code, module);

    for (const call of module.calls) {
      const site = { call, place };
      const uses = usesAt(site);
      if (!uses) {
        recordHandovers(site);
        recordNamedKeys(site);
        continue;
      }
      if (isDead(call)) {
        // Plural and context forms are chosen by the real call, which is elsewhere.
        const forms = runtime.plurals
          ? uses.flatMap(({ wanted }) => runtime.addressesOfName(wanted.path))
          : [];
        recordMention([...uses.flatMap(({ addresses }) => addresses), ...forms], site);
        continue;
      }
      found.calls++;
      if (uses.some(({ certainty }) => certainty === Certainty.passed)) recordPerCaller(site, uses);
      else record(uses, site, { isGuarded: false });
    }
  }
  return found;
}

interface Comments {
  isIgnored: boolean;
  isDeclared: boolean;
  maxLength: number | undefined;
}

const NO_COMMENTS: Comments = { isIgnored: false, isDeclared: false, maxLength: undefined };

function commentsOn(module: FileFacts, offset: number): Comments {
  if (module.directives.length === 0) return NO_COMMENTS;
  const directives = directivesAt(module.directives, offset);
  return {
    isIgnored: directives.some(({ kind }) => kind === 'ignore'),
    isDeclared: directives.some(({ kind }) => kind === 'keys'),
    maxLength: directives
      .map((it) => (it.kind === 'note' ? statedMaxLength(it.text) : undefined))
      .find(Boolean),
  };
}

function isForeign(value: Values[number]): value is Foreign {
  return value.kind === 'foreign';
}
