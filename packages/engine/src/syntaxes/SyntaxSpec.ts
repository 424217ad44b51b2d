/** Names a syntax and its settings as plain data, from which `loadSyntax` makes it again. */
export type SyntaxSpec = { id: 'icu'; tags: boolean };
