import { setOf } from './Word.ts';

/** What any interface says, in the languages besides English that get special care. */
export const GENERIC_WORDS_BY_LANGUAGE: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    de: `abbrechen abschnitt aktion aktivieren aktualisieren änderung anmelden abmelden anzahl anzeige anzeigen art
      auswahl auswählen bearbeiten beispiel benutzer benutzername beschreibung bestätigen bild bitte datei daten datum
      deaktivieren details e-mail einstellung eintrag entfernen ergebnis erstellen fall fehler größe hilfe hinweis
      hinzufügen information kapitel klicken konfiguration konto kopieren laden liste löschen minute monat name option
      passwort problem schließen seite sekunde speichern sprache standard status stunde suche text titel typ version
      warnung wert woche zeit zurücksetzen`,
    es: `acción actualizar ajuste añadir agregar archivo ayuda borrar buscar búsqueda cambio cancelar cerrar clic
      configuración confirmar contraseña copiar correo crear datos descripción detalle editar eliminar error fecha
      guardar hora idioma imagen información lista mes minuto mostrar nombre número opción página predeterminado
      resultado sección seleccionar semana tamaño texto tipo título usuario valor versión`,
    fr: `action afficher aide ajouter annuler chapitre cliquez configuration confirmer copier créer date défaut
      description détail données e-mail échec enregistrer erreur exemple fermer fichier heure image information jour
      langue liste minute mise modification modifier mois nom nombre option page paramètre passe recherche réglage
      résultat seconde section sélectionner semaine succès supprimer taille temps texte titre type utilisateur valeur
      version veuillez`,
    ja: `エラー オプション キャンセル クリック コピー サイズ ステータス タイトル タイプ ダウンロード テキスト データ デフォルト
      パスワード ファイル ページ メール ユーザー リスト リセット ログイン 以下 以上 一覧 確認 可能 画像 開始 完了 現在 結果 検索
      更新 作成 削除 使用 時間 失敗 取得 終了 情報 詳細 場合 新規 成功 設定 説明 選択 追加 適用 入力 必要 表示 変更 編集 保存
      無効 名前 有効 利用 有効化 無効化 対象 指定 自動 管理 機能 実行 発生`,
    ru: `адрес версия время выбор данные дата действие значение изменение изображение имя информация количество минута
      месяц название настройка неделя описание ошибка параметр пароль поиск пользователь пример раздел размер результат
      секунда список статус страница текст тип удаление умолчанию файл час язык использование создание сохранение`,
    zh: `保存 编辑 成功 创建 错误 当前 点击 分钟 复制 更改 更新 关闭 加载 结果 禁用 密码 名称 默认 配置 启用 取消 确定 确认
      删除 设置 失败 时间 使用 输入 数据 搜索 添加 文件 无法 显示 详情 小时 信息 需要 选项 选择 页面 用户 状态 是否 所有 没有
      正在 进行 可能 用于 儲存 編輯 建立 錯誤 刪除 設定 失敗 時間 新增 檔案 無法 顯示 選擇 使用者`,
  }).map(([language, list]) => [language, setOf(list)]),
);

/** The prepositions that join the nouns of one term. */
export const LINKS_BY_LANGUAGE: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({ ca: "de d' d’", es: 'de', fr: "de d' d’", it: 'di', pt: 'de' }).map(([language, list]) => [
    language,
    setOf(list),
  ]),
);

/** Endings of verbs and adverbs, where no lexicon tells them from nouns. */
export const VERB_ENDINGS: ReadonlyMap<string, RegExp> = new Map([
  ['es', /(?:[aei]r(?:se|l[oa]s?|á|án)?|[ae]ndo|mente|ó)$/],
  ['fr', /(?:(?<!i)er|ez|ir|[ei]ra|ront|(?<!m)ent|(?:ell|iqu|iv|eus|al)ement)$/],
  [
    'ru',
    /(?:[аеиуыя]ть|ться|тесь|тся|[ий]те|ете|[аеяу]ет|[аяую]ют|лось|[ае]н[оы]|[лчшжщ]ена|ально|ески|шно)$/,
  ],
]);

export const MODIFIER_ENDINGS: ReadonlyMap<string, RegExp> = new Map([
  ['es', /(?:ad[oa]|ble|iv[oa]|ic[oa])s?$/],
  ['fr', /(?:(?<!it)ée?|ble|ique|if|ive)s?$/],
  ['ru', /(?:ый|[кгхшщч]ий|ая|ое|ые|ого|ому|ых|ыми?|ую|[нвк]ой|[кщ]и[ех])$/],
]);
