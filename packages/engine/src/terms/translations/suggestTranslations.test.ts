import { expect, it } from 'vitest';
import { findCandidates } from '../findCandidates.ts';

function candidateFor(term, locales, rows) {
  const blocks = rows.map(([text, ...translations]) => ({
    role: 'message',
    text,
    translations: Object.fromEntries(locales.map((locale, index) => [locale, translations[index]])),
  }));
  const candidates = findCandidates({ documents: [{ source: 'en.json', blocks }], locale: 'en', limit: 20 });
  return candidates.find((candidate) => candidate.term === term);
}

it('finds a translation through inflection, compounds and scripts without spaces', () => {
  const { suggestions } = candidateFor(
    'camera',
    ['de', 'ru', 'ja', 'zh'],
    [
      ['Add a camera', 'Kamera hinzufügen', 'Добавить камеру', 'カメラを追加', '添加相机'],
      ['The camera is off', 'Die Kamera ist aus', 'Камера выключена', 'カメラはオフです', '相机已关闭'],
      ['No cameras', 'Keine Kameras', 'Нет камер', 'カメラがありません', '没有相机'],
      ['Camera settings', 'Kameraeinstellungen', 'Настройки камеры', 'カメラ設定', '相机设置'],
      ['Add a user', 'Benutzer hinzufügen', 'Добавить пользователя', 'ユーザーを追加', '添加用户'],
    ],
  );
  expect(suggestions).toEqual({
    de: [{ text: 'Kamera', count: 4 }],
    ru: [{ text: 'камера', count: 4 }],
    ja: [{ text: 'カメラ', count: 4 }],
    zh: [{ text: '相机', count: 4 }],
  });
});

it('keeps the little words inside a translation', () => {
  const { suggestions } = candidateFor(
    'license plate',
    ['fr'],
    [
      ['Edit the license plate', "Modifier la plaque d'immatriculation"],
      ['No license plates', "Aucune plaque d'immatriculation"],
      ['The license plate is unknown', "La plaque d'immatriculation est inconnue"],
    ],
  );
  expect(suggestions.fr).toEqual([{ text: "plaque d'immatriculation", count: 3 }]);
});

it('shows a term that is translated in two ways, the commoner first', () => {
  const { suggestions } = candidateFor(
    'thumbnail',
    ['fr'],
    [
      ['Thumbnail', 'Vignette'],
      ['Hide the thumbnail', 'Masquer la vignette'],
      ['Delete the thumbnail', 'Supprimer la miniature'],
      ['No thumbnails', 'Aucune miniature'],
      ['The thumbnail is ready', 'La miniature est prête'],
    ],
  );
  expect(suggestions.fr).toEqual([
    { text: 'miniature', count: 3 },
    { text: 'vignette', count: 2 },
  ]);
});

it('takes a plural with an umlaut for the same word', () => {
  const rows = [
    ['Posts', 'Beiträge'],
    ['Delete the post', 'Den Beitrag löschen'],
    ['A new post', 'Ein neuer Beitrag'],
  ];
  expect(candidateFor('post', ['de'], rows).suggestions.de).toEqual([{ text: 'Beitrag', count: 3 }]);
});

it('stays silent when two words fit equally well', () => {
  const { suggestions } = candidateFor(
    'invoice',
    ['de'],
    [
      ['The invoice was archived', 'Die Rechnung ist im Archiv'],
      ['Is the invoice archived?', 'Ist die Rechnung im Archiv?'],
    ],
  );
  expect(suggestions).toEqual({});
});

it('takes no suggestion from copies of the source', () => {
  const texts = ['Invoice', 'Delete the invoice', 'No invoices', 'Print the invoice'];
  const rows = texts.map((text) => [text, text, text]);
  expect(candidateFor('invoice', ['de', 'en-GB'], rows)).toMatchObject({
    suggestions: {},
    doNotTranslate: false,
  });
});

it('takes an ordinary word that all translations keep for a brand', () => {
  const candidate = candidateFor(
    'Harbor',
    ['de', 'fr', 'ru', 'ja'],
    [
      ['Restart Harbor', 'Harbor neu starten', 'Redémarrer Harbor', 'Перезапустить Harbor', 'Harborを再起動'],
      ['Harbor is off', 'Harbor ist aus', 'Harbor est éteint', 'Harbor выключен', 'Harborはオフです'],
    ],
  );
  expect(candidate).toMatchObject({ kind: 'brand', doNotTranslate: true, suggestions: {} });
});

it('lets a name be translated if translators do', () => {
  const candidate = candidateFor(
    'SmartSync',
    ['ja'],
    [
      ['SmartSync', 'スマートシンク'],
      ['Turn on SmartSync', 'スマートシンクをオンにする'],
    ],
  );
  expect(candidate).toMatchObject({
    kind: 'feature',
    doNotTranslate: false,
    suggestions: { ja: [{ text: 'スマートシンク', count: 2 }] },
  });
});

it('counts a plural or another spelling as the same translation', () => {
  const { suggestions } = candidateFor(
    'event',
    ['fr', 'ar'],
    [
      ['Event', 'Évènement', 'الحدث'],
      ['Events', 'Événements', 'الأحداث'],
      ['Delete the event', "Supprimer l'évènement", 'حذف الحدث'],
      ['No events', "Pas d'événements", 'لا توجد الأحداث'],
    ],
  );
  expect(suggestions).toEqual({ fr: [{ text: 'évènement', count: 4 }], ar: [{ text: 'الحدث', count: 4 }] });
});
