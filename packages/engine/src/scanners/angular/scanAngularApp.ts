import { posix } from 'node:path';
import type { FileSource } from '../../sources/FileSource.ts';
import { folderOf } from '../../sources/paths.ts';
import { addDirectives, scanComponent } from '../components/scanComponent.ts';
import type { Expression, FileFacts } from '../facts.ts';
import { scanFiles, type ScanOptions } from '../scanFiles.ts';
import { scanOpaqueTemplate } from '../scanOpaqueTemplate.ts';
import { COMPONENT_OF, ELEMENT, linkTo, PIPE, templateApi } from './links.ts';
import { failureIn } from './parseTemplate.ts';
import { scanAngularScript } from './scanAngularScript.ts';
import { visitTemplate } from './visitTemplate.ts';

const TEMPLATE = /\.(?:html|svg)$/;
const SIGNS_OF_TEMPLATE = /\|\s*transl(?:ate|oco)\b|[\s*[]transloco\b|\[translate\]|\stranslate[\s>]/;

/** Scripts go first, because they say which HTML files are templates. */
export async function scanAngularApp(
  source: FileSource,
  paths: readonly string[],
  options: ScanOptions,
): Promise<FileFacts[]> {
  const scripts = await scanFiles(
    source,
    paths.filter((path) => !TEMPLATE.test(path)),
    {
      ...options,
      scannerFor: (path) => (path.endsWith('.ts') ? scanAngularScript : undefined),
    },
  );

  const providers = new Map<string, FileFacts[]>();
  for (const module of scripts) {
    for (const name of module.exports.keys())
      if (isLink(name)) providers.set(name, [...(providers.get(name) ?? []), module]);
  }
  const claimed = new Set(
    [...providers.keys()].flatMap((name) => (name.startsWith(COMPONENT_OF) ? name.slice(1) : [])),
  );
  const pages = new Set([
    ...paths.filter((path) => TEMPLATE.test(path)),
    ...[...claimed].filter((path) => path.endsWith('.svg')),
  ]);
  const templates = await scanFiles(source, [...pages], {
    accepts: (path, text) => claimed.has(path) || options.accepts(path, text),
    onProgress: (done) => options.onProgress(Math.min(paths.length, scripts.length + done)),
    scannerFor: () => (path, text) =>
      (claimed.has(path) || SIGNS_OF_TEMPLATE.test(text) ? scanTemplateFile : scanOpaqueTemplate)(path, text),
  });

  const modules = [...scripts, ...templates];
  for (const module of modules) linkTemplate(module, providers);
  return modules;
}

function scanTemplateFile(path: string, text: string): FileFacts {
  const facts = scanComponent(path, text, (walk) => {
    addDirectives(walk, text, []);
    walk.self = linkTo(walk, COMPONENT_OF + path);
    visitTemplate(walk, text);
  });
  return facts.failure
    ? { ...facts, failure: failureIn(text, facts.failure.reason, facts.failure.offset) }
    : facts;
}

function isLink(name: string): boolean {
  return [PIPE, ELEMENT, COMPONENT_OF].some((mark) => name.startsWith(mark));
}

function linkTemplate({ path, variables }: FileFacts, providers: ReadonlyMap<string, FileFacts[]>): void {
  for (const { name, values } of variables.values()) {
    if (!isLink(name)) continue;
    const imports = (providers.get(name) ?? []).map((provider): Expression => {
      return { kind: 'import', from: `./${posix.relative(`/${folderOf(path)}`, `/${provider.path}`)}`, name };
    });
    // A project's own `translate` pipe often extends the library's, so that one stays a candidate.
    if (name.startsWith(PIPE) && (imports.length === 0 || /^.transl(?:ate|oco)$/.test(name)))
      imports.push(templateApi(name.slice(1)));
    if (imports.length > 0) values.push({ kind: 'either', options: imports });
  }
}
