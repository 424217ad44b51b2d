// What any plain Node program pays before it checks anything: starting, reading the files, parsing the JSON.
const { globSync, readFileSync } = require('node:fs');

const messages = globSync('messages/*.json').map((file) => JSON.parse(readFileSync(file, 'utf8')));
const sources = globSync('src/**/*.tsx').map((file) => readFileSync(file, 'utf8'));
console.log(`${messages.length} locales, ${sources.length} source files`);
