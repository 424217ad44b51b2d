import { cue, type Cues } from './Cue.ts';

export const RUSSIAN: Cues = {
  formal: [
    cue('вы вас вам вами ваш(?:[аеиу]|его|ему|ей|ем|ими?|их)?'),
    cue('введите выберите нажмите попробуйте укажите проверьте подождите убедитесь'),
  ],
  informal: [
    cue('ты тебя тебе тобой тво(?:[йяёеию]|его|ему|ей|[её]м|ими?|их)'),
    cue('введи выбери нажми попробуй укажи проверь подожди убедись можешь хочешь'),
  ],
};

export const UKRAINIAN: Cues = {
  formal: [
    cue('ви вас вам вами ваш(?:[аеіу]|ого|ому|ої|ій|ою|ими?|их)?'),
    cue('введіть виберіть оберіть натисніть спробуйте вкажіть перевірте зачекайте переконайтеся'),
  ],
  informal: [
    cue('ти тебе тобі тобою твій тво(?:[яєїю]|го|єму|єї|їй|їми?|їх)', { notAfter: "[-'’ʼ]" }),
    cue('введи вибери обери натисни спробуй вкажи перевір зачекай можеш хочеш'),
  ],
};

// "ty" and "ti" are also "those".
export const CZECH: Cues = {
  formal: [
    cue(
      'vy vás vám vámi váš vaš(?:e|i|í|eho|emu|em|ich|imi?) jste můžete chcete zadejte vyberte klikněte zkuste',
    ),
  ],
  informal: [
    cue(
      'tě tebe tobě tebou tvůj tvoj[eií] tv(?:á|é|ou|ého|ému|ém|ými?|ých) jsi můžeš chceš zadej vyber klikni zkus',
    ),
  ],
};
