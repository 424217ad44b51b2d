import { cue, type Cues } from './Cue.ts';

export const HINDI: Cues = {
  // "अपने आप" is "by itself".
  formal: [cue('आप(?:को|का|के|की|ने|से)?', { notAfter: 'अपने[\\s-]' })],
  informal: [cue('तुम[\\p{L}\\p{M}\\u200D]{0,8} तू तुझे तेर[ाेी]')],
};

// These two show it by how a sentence ends. A label has the plain form in either register, but no stop.
export const JAPANESE: Cues = {
  formal: [
    {
      pattern:
        /(?:です|でした|でしょう|ます|ません|ました|ましょう|ください)(?=[かねよが]{0,2}(?:[。！？、!?]|$))/g,
    },
  ],
  informal: [
    {
      pattern:
        /(?:だ|だった|だろう|思う|思った|ない|かった|ある|いる|できる)[ねよなの]{0,2}(?=[。！？!?](?![」』）)]))/g,
    },
  ],
};

export const KOREAN: Cues = {
  formal: [{ pattern: /(?:[습합입됩]니[다까]|십시오|[세어아해에예네나까]요)(?![가-힣])/g }],
  informal: [
    {
      pattern:
        /(?:[있없었았했겠싶좋같]어|좋아|같아|않아|맞아|잖아|거든|[거이]야|[있했었]지|[있했었]니|[아각]해|알아|몰라)(?=[.!?])/g,
    },
  ],
};
