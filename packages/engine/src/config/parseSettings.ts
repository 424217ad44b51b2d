import { parse, type ParseError } from 'jsonc-parser';
import { EngineError } from '../EngineError.ts';
import { explainSyntaxError } from '../formats/json/explainSyntaxError.ts';
import { findLineStarts, positionAt } from '../text/positions.ts';

/** Parses a JSON or YAML settings file. An empty one holds no settings. */
export async function parseSettings(file: string, text: string): Promise<unknown> {
  const fail = (offset: number, reason: string): never => {
    const { line, column } = positionAt(findLineStarts(text), offset);
    const message = `${file}:${line}:${column} cannot be parsed (${reason}). Correct the syntax there.`;
    throw new EngineError('invalid-config', message);
  };

  if (text.includes('\uFFFD')) fail(text.indexOf('\uFFFD'), 'the file is not in UTF-8, so save it as that');

  if (file.endsWith('.json')) {
    const errors: ParseError[] = [];
    try {
      const settings: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
      if (errors.length === 0) return settings ?? {};
    } catch (error) {
      if (error instanceof RangeError) fail(0, 'it nests too deeply');
      throw error;
    }
    const { offset, message } = explainSyntaxError(text, { allowTrailingComma: true });
    return fail(offset, message);
  }
  const { parseDocument } = await import('yaml');
  const { explainYamlError, withLineFeeds } = await import('../formats/yaml/explainYamlError.ts');
  const document = parseDocument(withLineFeeds(text), { prettyErrors: false });
  const [error] = document.errors;
  const fault = error && explainYamlError(text, error);
  if (fault) return fail(fault.offset, fault.message);
  try {
    return document.toJS() ?? {};
  } catch (cause) {
    // An unquoted pattern such as *.ts reads as an alias, which only fails here.
    return fail(0, cause instanceof Error ? cause.message : 'unresolved alias');
  }
}
