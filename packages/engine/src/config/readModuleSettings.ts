import { Evaluator } from '../linking/Evaluator.ts';
import { toPlainData } from '../linking/toPlainData.ts';
import { scanJavaScript } from '../scanners/javascript/scanJavaScript.ts';

/** The literal settings that a config module exports or passes to a function. It is never executed. */
export function readModuleSettings(file: string, text: string): Record<string, unknown> {
  const module = scanJavaScript(file, text);
  const evaluator = new Evaluator(() => undefined);
  const read = (expression: Parameters<Evaluator['evaluate']>[0]): unknown =>
    toPlainData(evaluator, evaluator.evaluate(expression, { module }));

  const settings: Record<string, unknown> = {};
  for (const [name, variable] of module.variables) settings[name] = read(variable);
  const objects = [...module.exports.values(), ...module.calls.flatMap((call) => call.args.slice(0, 1))];
  for (const object of objects.map(read)) {
    if (typeof object === 'object' && !Array.isArray(object)) Object.assign(settings, object);
  }
  return settings;
}
