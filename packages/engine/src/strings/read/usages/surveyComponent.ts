import { nestsTooDeeply } from '../../../scanners/javascript/nestsTooDeeply.ts';
import type { Surveyor } from './Surroundings.ts';
import { surveyMarkup } from './surveyMarkup.ts';
import { surveyScript } from './surveyScript.ts';

const SCRIPT = /(^\s*---)([\s\S]*?)\n---|(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)([\s\S]*?)<\/script/g;

/** A file that is one component, and so names it: a template, with scripts or without. */
export function surveyComponent(text: string): Surveyor {
  const scripts = Array.from(text.matchAll(SCRIPT), (match) => {
    const opening = match[1] ?? match[3] ?? '';
    const code = match[2] ?? match[4] ?? '';
    const start = match.index + opening.length;
    const name = /lang=["'][jt]sx/.test(opening) ? 'script.tsx' : 'script.ts';
    return {
      start,
      end: start + code.length,
      survey: nestsTooDeeply(code) ? undefined : surveyScript(name, code),
    };
  });
  const surveyTemplate = surveyMarkup(text);

  return (offset) => {
    const script = scripts.find(({ start, end }) => start <= offset && offset < end);
    const found = script ? script.survey?.(offset - script.start) : surveyTemplate(offset);
    return { holders: found?.holders ?? [] };
  };
}
