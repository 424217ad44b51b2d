// The least that Node can do: one fixed answer to every request.
const { readFileSync } = require('node:fs');
const { createServer } = require('node:http');

const [port = '', file = '', headersAsJson = ''] = process.argv.slice(2);
const [body, headers] = [readFileSync(file), JSON.parse(headersAsJson)];
createServer((_request, response) => response.writeHead(200, headers).end(body)).listen(
  Number(port),
  '127.0.0.1',
);
