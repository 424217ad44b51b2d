/** Everyday words of English interfaces that other languages do not borrow. */
const PLAIN_ENGLISH = new Set(
  `a about access account add added after again all allow already an any apply are as at available back be been before
  cancel cannot change changed changes choose clear close confirm continue copied copy could create created current
  day days default delete deleted disable disabled do does edit empty enable enabled enter failed field find first for
  found from get go has have hide hours how if into invalid is it language last learn leave load loading manage more
  move my name new next no not now of off on only or other our out page please previous read remove removed required
  results retry save saved search see select selected send settings show sign something success task tasks that the
  this time to today try unknown updated use user users view was week welcome what when will with you your`.split(
    /\s+/,
  ),
);

export function isPlainEnglish(word: string): boolean {
  return PLAIN_ENGLISH.has(word.toLowerCase());
}
