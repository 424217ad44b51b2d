const setOf = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** Georgian has capitals in Unicode but starts no sentence with one, and Toki Pona and Lojban use none. */
export const WITHOUT_CAPITALS = setOf('ka tok jbo');

export const CAPITALIZES_NOUNS = setOf('de gsw lb nds bar');

/** Title case is usual in these, but so is sentence case. All others but English know only sentence case. */
export const ALLOWS_TITLE_CASE = setOf('az fil id ms pt tl tr vi');

/** What English title case leaves in lower case. */
export const MINOR_WORDS = setOf(`
  a an and as at but by for from in into nor of off on onto or out over per so the to up via vs with yet`);

/** English capitalizes these, and most languages do not. */
export const CAPITALIZED_IN_ENGLISH = setOf(`
  I I'm I've I'll I'd Monday Tuesday Wednesday Thursday Friday Saturday Sunday Mon Tue Wed Thu Fri Sat Sun
  January February March April May June July August September October November December
  Jan Feb Mar Apr Jun Jul Aug Sep Oct Nov Dec
  Arabic Chinese Czech Danish Dutch English Finnish French German Greek Hebrew Hindi Hungarian Italian Japanese
  Korean Norwegian Polish Portuguese Romanian Russian Spanish Swedish Thai Turkish Ukrainian Vietnamese`);
