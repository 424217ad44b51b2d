import { pluralCategories } from '../../locales/pluralCategories.ts';

const SLAVIC_FEW = 'n%10>=2 && n%10<=4 && (n%100<12 || n%100>14)';

/** By one language that has it. The forms are in CLDR's order, as `labelPluralForms` expects. */
const CUSTOMARY_RULES: Record<string, string> = {
  ja: '0',
  en: 'n != 1',
  fr: 'n > 1',
  is: 'n%10!=1 || n%100==11',
  ru: `n%10==1 && n%100!=11 ? 0 : ${SLAVIC_FEW} ? 1 : 2`,
  pl: `n==1 ? 0 : ${SLAVIC_FEW} ? 1 : 2`,
  cs: 'n==1 ? 0 : n>=2 && n<=4 ? 1 : 2',
  lt: 'n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<11 || n%100>19) ? 1 : 2',
  lv: 'n%10==0 || (n%100>=11 && n%100<=19) ? 0 : n%10==1 ? 1 : 2',
  ro: 'n==1 ? 0 : n==0 || (n%100>=1 && n%100<=19) ? 1 : 2',
  he: 'n==1 ? 0 : n==2 ? 1 : 2',
  sl: 'n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3',
  ar: 'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5',
};

/** For a PO header. A language whose rules are not known gets those of English, as in gettext. */
export function pluralRuleOf(locale: string): { forms: number; expression: string } {
  const counts = countsByForm(locale) ?? countsByForm('en') ?? [];
  const like = Object.keys(CUSTOMARY_RULES).find(
    (it) => JSON.stringify(countsByForm(it)) === JSON.stringify(counts),
  );
  return { forms: counts.length, expression: CUSTOMARY_RULES[like ?? ''] ?? enumerate(counts) };
}

function countsByForm(locale: string): (readonly number[])[] | undefined {
  const categories = pluralCategories(locale, 'cardinal');
  return categories && [...categories.values()].filter((counts) => counts.length > 0);
}

/** Beyond a hundred, the last two digits decide. */
function enumerate(forms: readonly (readonly number[])[]): string {
  const branches = forms.slice(0, -1).map((counts, index) => {
    const small = rangesOf(
      'n',
      counts.filter((count) => count < 100),
    );
    const large = rangesOf(
      'n%100',
      counts.filter((count) => count >= 100 && count < 200).map((it) => it - 100),
    );
    return `${[small, large && `(n>=100 && (${large}))`].filter(Boolean).join(' || ')} ? ${index} : `;
  });
  return `${branches.join('')}${forms.length - 1}`;
}

function rangesOf(operand: string, counts: readonly number[]): string {
  const ends = counts.filter((count) => !counts.includes(count + 1));
  return counts
    .filter((count) => !counts.includes(count - 1))
    .map((start, index) =>
      start === ends[index] ? `${operand}==${start}` : `(${operand}>=${start} && ${operand}<=${ends[index]})`,
    )
    .join(' || ');
}
