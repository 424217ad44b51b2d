import { cue, type Cues, instructs, saysOnlyYou, saysOnlyYour, saysYou, START } from './Cue.ts';

const asksYou = (english: string): boolean =>
  /(?:^|[.?!,] )(?:do|did|are|have|would|can|could) you\b/i.test(english);

export const FRENCH: Cues = {
  formal: [
    cue('vous', { notAfter: 'rendez-' }),
    cue('votre vos vôtres? êtes'),
    cue('\\p{Ll}{2,20}ez', { notAfter: '-', notBefore: '(?<=chez|assez|rendez|merguez|suez)' }),
  ],
  informal: [
    cue('tu toi te tes ta', { notAfter: '/' }),
    cue("t['’]\\p{L}+"),
    cue('ton', { notAfter: '(?:le|un|du|au|ce|de|même|bon)\\s|-', given: saysYou }),
  ],
};

const SPANISH_CLAUSE = `(?:${START}|por\\sfavor,?\\s)`;

export const SPANISH: Cues = {
  formal: [
    cue('usted Ud Vd'),
    cue('sus? suy[oa]s?', { given: saysOnlyYour }),
    cue(
      `introduzca ingrese seleccione elija haga pulse presione escriba intente inténtelo vuelva espere compruebe
       verifique asegúrese utilice use consulte póngase arrastre añada agregue tenga disfrute revise proporcione`,
      { after: SPANISH_CLAUSE },
    ),
    cue('está_segur[oa] desea quiere sabe cree piensa ha tiene le_gustan?', { after: '¿', given: asksYou }),
  ],
  informal: [
    cue('tú tus? ti te contigo tuy[oa]s? vos'),
    cue(
      `eres estás tienes puedes quieres deseas sabes debes necesitas has vas crees piensas entiendes haces tengas
       quieras puedas hayas estés podrás tendrás podrías deberías harías sabías asegúrate inténtalo haz ponte`,
      { notBefore: '-' },
    ),
    cue(
      'introduce ingresa selecciona elige pulsa presiona escribe intenta vuelve comprueba verifica arrastra',
      {
        after: SPANISH_CLAUSE,
        given: instructs,
      },
    ),
  ],
};

// Buttons say "Salva" and "Apri" in either register, so imperatives do not count.
export const ITALIAN: Cues = {
  formal: [
    cue('Lei Su[oae] Suoi', { notAfter: START, matchCase: true }),
    cue('lei', { given: saysOnlyYou }),
    // Italian often says "the" for "your", so in a longer text these may belong to anything.
    cue('su[oae] suoi', { given: (english) => english.length < 200 && saysOnlyYour(english) }),
    cue('è_sicur[oa]_di vuole desidera', { after: START, given: asksYou }),
  ],
  informal: [
    cue(
      'tu ti te tu[oae] tuoi hai puoi vuoi devi sai stai pensi potresti dovresti vorresti potrai dovrai assicurati',
      {
        notAfter: '/',
      },
    ),
    cue('sei', { given: (english) => saysYou(english) && !/six|6/i.test(english) }),
  ],
};

const TU = `tu ti teus? tuas? contigo és estás tens podes queres sabes achas vais deves gostas percebes pretendes
  desejas consegues viste ouviste tenhas tiveres quiseres`;
const SENHOR = cue('o_senhor a_senhora');

export const PORTUGUESE: Cues = {
  formal: [
    SENHOR,
    cue('você'),
    cue('seus? suas?', { given: saysOnlyYour }),
    cue('si lhe', { given: saysOnlyYou }),
    cue('introduza insira selecione escolha clique tente verifique aguarde certifique-se', {
      after: `(?:${START}|por\\sfavor,?\\s)`,
      notBefore: '\\s(?:d[eoa]|duplo)\\s',
      given: instructs,
    }),
    cue('tem_(?:a_)?certeza deseja quer sabe acha gosta', { after: START, given: asksYou }),
  ],
  informal: [cue(`${TU} te`)],
};

/** In Brazil, "você" suits either register, and "te" goes with it. */
export const BRAZILIAN: Cues = { formal: [SENHOR], informal: [cue(TU)] };
