import { callsNamed, type LinkedCode } from '../../linking/linkCode.ts';
import { namesOf } from '../../linking/members.ts';
import { literalsOf } from '../../linking/toPlainData.ts';

const ADDS_KEY = /\.setTranslationKey$|transl\w*\.set$/i;
const ADDS_OBJECT = /\.setTranslation$/;

/** Whether code gives the service a key itself, so that no file need have it. */
export function createAddedKeyCheck(code: LinkedCode): (key: string) => boolean {
  const { evaluator } = code;
  const objects = callsNamed(code, ADDS_OBJECT).flatMap((site) =>
    [0, 1].flatMap((index) => evaluator.argument(site, index)),
  );
  const added = [
    ...callsNamed(code, ADDS_KEY).flatMap((site) => literalsOf(evaluator, evaluator.argument(site, 0))),
    ...namesOf(evaluator, objects).names,
  ];
  return (key) => added.some((name) => key === name || key.startsWith(`${name}.`));
}
