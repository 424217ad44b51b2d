// Run as a process of its own, which gets the production build that the test runner's conditions would not.
// Takes pairs of a message and a call as JSON, and prints what each call returns.
import { runInNewContext } from 'node:vm';
import { createTranslator } from 'use-intl/core';

const cases: [message: string, call: string][] = JSON.parse(process.argv[2]!);
const shown = cases.map(([k, call]) =>
  runInNewContext(call, { t: createTranslator({ locale: 'de', messages: { k }, onError() {} }) }),
);
console.log(JSON.stringify(shown));
