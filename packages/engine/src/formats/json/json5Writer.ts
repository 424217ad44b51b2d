import { layOutScript } from '../module/layOutScript.ts';
import { createTreeWriter } from '../write/tree/createTreeWriter.ts';
import { json5 } from './json5.ts';

export const json5Writer = createTreeWriter({
  readTree: json5.readTree,
  layOut: (page) => layOutScript(page, 'json5'),
  createBlank: () => '{}\n',
});
