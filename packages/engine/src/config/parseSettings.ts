import { parse, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { EngineError } from '../EngineError.ts';
import { findLineStarts, positionAt } from '../text/positions.ts';

/** Parses a JSON or YAML settings file. An empty one holds no settings. */
export async function parseSettings(file: string, text: string): Promise<unknown> {
  const fail = (offset: number, reason: string): never => {
    const { line, column } = positionAt(findLineStarts(text), offset);
    const message = `${file}:${line}:${column} cannot be parsed (${reason}). Correct the syntax there.`;
    throw new EngineError('invalid-config', message);
  };

  if (file.endsWith('.json')) {
    const errors: ParseError[] = [];
    const settings: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    return errors[0] ? fail(errors[0].offset, printParseErrorCode(errors[0].error)) : (settings ?? {});
  }
  const { parseDocument } = await import('yaml');
  const document = parseDocument(text, { prettyErrors: false });
  const [error] = document.errors;
  if (error) return fail(error.pos[0], error.message);
  try {
    return document.toJS() ?? {};
  } catch (cause) {
    // An unquoted pattern such as *.ts reads as an alias, which only fails here.
    return fail(0, cause instanceof Error ? cause.message : 'unresolved alias');
  }
}
