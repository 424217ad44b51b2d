import { cue, type Cues, saysOnlyYou, saysOnlyYour, START } from './Cue.ts';

export const GERMAN: Cues = {
  formal: [
    cue('Sie Ihnen Ihr(?:e[mnrs]?)?', { notAfter: START, matchCase: true }),
    // At the start of a sentence, these are also "she", "they" and "their".
    cue('Sie Ihnen', {
      matchCase: true,
      given: (english) => saysOnlyYou(english) && !/(?:^|[.!?] )(?:It|This|These)\b/.test(english),
    }),
    cue('Ihr(?:e[mnrs]?)?', { matchCase: true, given: saysOnlyYour }),
  ],
  informal: [
    cue('[Dd]u [Dd]ich [Dd]ir [Dd]ein(?:e[mnrs]?|s)? [Ee]uch [Ee]uer [Ee]ure[mnrs]?', {
      matchCase: true,
      notBefore: '[-/]',
    }),
    cue('hast bist kannst musst willst möchtest solltest weißt wirst'),
    cue(
      'gib wähle klicke tippe versuche nimm lies ziehe füge erstelle verwende nutze öffne prüfe überprüfe warte',
      {
        after: `${START}bitte\\s`,
      },
    ),
    cue('gib wähle klicke nimm lies', { after: START }),
  ],
};

export const DUTCH: Cues = {
  // "u" is also short for an hour.
  formal: [
    cue('u', { notAfter: '[\\d\\uFFFC]\\s?|[/+-]', notBefore: '[-/:+]|\\.\\p{L}' }),
    cue('uw uwe uzelf alstublieft'),
  ],
  informal: [cue('je jij jou jouw jouwe jezelf jullie alsjeblieft', { notAfter: "\\p{L}['’-]" })],
};
