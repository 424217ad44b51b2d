import { FormatError } from '../createTreeFormat.ts';
import { createTreeWriter } from '../write/tree/createTreeWriter.ts';
import type { TreeSyntax } from '../write/tree/Layout.ts';
import { json } from './json.ts';
import { jsonc } from './jsonc.ts';
import { layOutJson } from './layOutJson.ts';

/** It takes over the model's `$schema`, which editors and inlang go by. */
const createBlank: TreeSyntax['createBlank'] = (_, model) => {
  const end = model && !/[\r\n]$/.test(model.text) ? '' : '\n';
  const schema = /^\{\s*"\$schema"\s*:\s*"[^"\\]*"/.exec(model?.text ?? '')?.[0].replaceAll('\r', '');
  return schema ? `${schema}${schema.includes('\n') ? '\n' : ''}}${end}` : `{}${end}`;
};

export const jsonSyntax: TreeSyntax = {
  readTree(text) {
    const { error } = json.parse(text);
    if (error) throw new FormatError(error.message, error.offset);
    return jsonc.readTree(text);
  },
  layOut: (page) => layOutJson(page, 'json'),
  createBlank,
  prepare: (text) => text.replace(/^(\s*)\[\s*\](?=\s*$)/, '$1{}'),
};

export const jsonWriter = createTreeWriter(jsonSyntax);

export const jsoncWriter = createTreeWriter({
  readTree: jsonc.readTree,
  layOut: (page) => layOutJson(page, 'jsonc'),
  createBlank,
});
