import { once } from 'node:events';
import { createServer } from 'node:http';

export function htmlPage(body, { title = 'Skylark', lang = 'en', head = '' } = {}) {
  return `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><title>${title}</title>${head}</head><body>${body}</body></html>`;
}

const MENU =
  '<nav><a href="/">Home</a> <a href="/features">Features</a> <a href="/app">Open the app</a></nav>';
const VERSIONS =
  '<link rel="alternate" hreflang="en" href="/features"><link rel="alternate" hreflang="de" href="/de/features">';
const APP = `<h1>Flight Deck</h1><p>Open the Flight Deck to see each workspace in Skylark.</p>
  <p>The Flight Deck lists every Smart Inbox.</p><input placeholder="Search the workspace"> <button>Create workspace</button>`;

/** A small product's site. "Flight Deck" is only on a page that a script draws, and /pricing only in the sitemap. */
const PRODUCT_SITE = {
  '/': htmlPage(`${MENU}<h1>Skylark keeps your team in sync</h1>
    <p>With Skylark, every workspace has a Smart Inbox. Invite your team to a workspace in seconds.</p>
    <a class="button" href="/features">Start with Skylark</a>`),
  '/features': htmlPage(
    `${MENU}<h1>Smart Inbox</h1><p>The Smart Inbox sorts what arrives in your workspace.</p>
    <h2>Workspace</h2><p>Each workspace in Skylark has its own members.</p>`,
    { title: 'Features of Skylark', head: VERSIONS },
  ),
  '/de/features': htmlPage(
    `<nav><a href="/">Start</a> <a href="/de/features">Funktionen</a> <a href="/app">App öffnen</a></nav>
    <h1>Intelligenter Posteingang</h1><p>Ein intelligenter Posteingang sortiert, was in Ihrem Arbeitsbereich ankommt.</p>
    <h2>Arbeitsbereich</h2><p>Jeder Arbeitsbereich in Skylark hat eigene Mitglieder.</p>`,
    { title: 'Funktionen von Skylark', lang: 'de', head: VERSIONS },
  ),
  '/pricing': htmlPage(
    `${MENU}<h1>Pricing</h1><p>Pay for Skylark by the workspace. The Smart Inbox is always included.</p>`,
  ),
  '/app': htmlPage(`<div id="root"></div><script>root.innerHTML = ${JSON.stringify(APP)}</script>`),
  '/sitemap.xml': (response, request) =>
    response.end(`<urlset><url><loc>http://${request.headers.host}/pricing</loc></url></urlset>`),
};

/** A site on loopback. A route is HTML, or a function of the response and the request; `*` answers the rest. */
export async function startSite(routes = { ...PRODUCT_SITE }) {
  const requests = [];
  let connections = 0;
  const server = createServer((request, response) => {
    requests.push(request.url);
    const route = routes[request.url.replace(/\?.*/, '')] ?? routes['*'];
    if (typeof route === 'function') route(response, request);
    else response.writeHead(route ? 200 : 404, { 'content-type': 'text/html' }).end(route ?? 'Not found');
  }).on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return {
    url: `http://127.0.0.1:${port}`,
    host: `127.0.0.1:${port}`,
    port,
    routes,
    requests,
    connections: () => connections,
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
