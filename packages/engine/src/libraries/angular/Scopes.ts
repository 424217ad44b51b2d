import type { CatalogKey } from '../../catalog/Catalog.ts';
import { callsNamed, type LinkedCode } from '../../linking/linkCode.ts';
import { literalsOf } from '../../linking/toPlainData.ts';
import { findProvided } from './findProvided.ts';

/** Transloco puts the messages of a scope under its alias, which by default is its name in camel case. */
export class Scopes {
  private readonly aliases = new Map<string, string[]>();
  /** Those that bring a loader of their own, whose files may lie anywhere. */
  private readonly withLoaders: string[] = [];
  private readonly keepsCasing: boolean;

  constructor(code: LinkedCode, { keepsCasing }: { keepsCasing: boolean }) {
    this.keepsCasing = keepsCasing;
    const { evaluator } = code;
    const given = callsNamed(code, /^provideTranslocoScope$/).flatMap(({ call, place }) =>
      call.args.flatMap((it) => evaluator.evaluate(it, place)),
    );
    for (const value of evaluator.flatten([...given, ...findProvided(code, 'TRANSLOCO_SCOPE')])) {
      const [scope] = literalsOf(evaluator, evaluator.property([value], 'scope'));
      if (scope === undefined) continue;
      const aliases = literalsOf(evaluator, evaluator.property([value], 'alias'));
      this.aliases.set(scope, [...(this.aliases.get(scope) ?? []), ...aliases]);
      if (value.kind === 'object' && value.node.properties.has('loader')) this.withLoaders.push(scope);
    }
  }

  /** What the keys of a scope can start with. */
  prefixesOf(scope: string): string[] {
    const camelCase = scope.replaceAll(/[\s_/-]+(.?)/g, (_, letter: string) => letter.toUpperCase());
    const name = this.keepsCasing ? scope : camelCase.replace(/^./, (letter) => letter.toLowerCase());
    return [...new Set([...(this.aliases.get(scope) ?? []), name])].map((alias) => `${alias}.`);
  }

  /** The scope that a key's start names, and the rest of the key. */
  homeOf(key: string, scopes: Iterable<string>): Pick<CatalogKey, 'namespace' | 'path'> | undefined {
    for (const namespace of scopes) {
      const prefix = namespace && this.prefixesOf(namespace).find((it) => key.startsWith(it));
      if (prefix) return { namespace, path: key.slice(prefix.length) };
    }
    return undefined;
  }

  /** `isSurelyScope` says that the namespace is a folder beside the main files. */
  addressesOf({ namespace, path }: Pick<CatalogKey, 'namespace' | 'path'>, isSurelyScope: boolean): string[] {
    if (namespace === '') return [path];
    const others = isSurelyScope ? [] : ['', ...this.withLoaders.flatMap((scope) => this.prefixesOf(scope))];
    return [...new Set([...this.prefixesOf(namespace), ...others])].map((prefix) => prefix + path);
  }
}
