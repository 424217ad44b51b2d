import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { findBrowser } from '../../../scripts/setup/findBrowser.js';
import { crawl, linksTo, serve, textsOf } from '../testing/crawl.ts';

let chromiumPath;
beforeAll(async () => {
  chromiumPath = await findBrowser();
});

test('draws the pages that need it, and lets them reach nothing that the guard refuses', async () => {
  const closed = await serve({ '*': 'Private' });
  const udp = createSocket('udp4');
  const packets = [];
  await once(udp.on('message', (packet) => packets.push(packet)).bind(0, '127.0.0.1'), 'listening');
  onTestFinished(() => udp.close());
  const site = await serve({
    '/': `<h1>Static</h1>${linksTo('/app', '/leave')}`,
    '/text': 'Fetched from the site itself, after the page had loaded',
    '/leave': `<script>location = '${closed.url}/page'</script>`,
    '/behind': '<h1>Behind a drawn link</h1>',
    '/app': `<style>.gone { display: none } h1 { position: absolute; margin: 0; left: 100px; top: 1000px; text-transform: uppercase }</style>
      <div id="root"></div><img src="${closed.url}/image"><iframe src="http://localhost:${closed.port}/frame"></iframe>
      <script type="module">
        const socket = new WebSocket('ws://${closed.host}/socket');
        await new Promise((resolve) => (socket.onerror = resolve));
        await fetch('${closed.url}/fetch').catch(() => {});
        try {
          const peer = new RTCPeerConnection({ iceServers: [{ urls: 'stun:127.0.0.1:${udp.address().port}' }] });
          peer.createDataChannel('chat');
          await peer.setLocalDescription();
        } catch {}
        root.innerHTML = '<h1>Flight <b>Deck</b></h1><p class="gone">Unseen</p><input placeholder="Search">'
          + '<p style="height: 9000px">' + (await (await fetch('/text')).text()) + '</p><a href="/behind">Far below</a>';
      </script>`,
  });
  const { read, paths, reasons } = await crawl(site, {
    render: 'auto',
    chromiumPath,
    limits: { quietMs: 200, renderMs: 100_000 },
  });
  expect(paths).toEqual(['/', '/app', '/behind']);
  expect(reasons).toEqual({ '/leave': 'private_address' });
  expect([closed.connections(), packets.length]).toEqual([0, 0]);

  expect(read['/'].rendering).toBeUndefined();
  expect(textsOf(read['/app'])).toEqual(['Flight Deck', site.routes['/text'], 'Far below']);
  const { image, texts } = read['/app'].rendering;
  expect(image.toString('latin1', 8, 12)).toBe('WEBP');
  const boxes = Object.fromEntries(texts.map(({ text, box }) => [text, box]));
  expect(Object.keys(boxes).toSorted()).toEqual(['Deck', site.routes['/text'], 'Flight Deck', 'Search']);
  expect(boxes['Flight Deck']).toMatchObject({ x: 100, y: expect.closeTo(1000, -1) });
});

test('gives up on an endless script, and keeps what the HTML says', async () => {
  const site = await serve({ '/': '<h1>Spinning</h1><script>for (;;);</script>' });
  const result = await crawl(site, { render: 'always', chromiumPath, limits: { renderMs: 400 } });
  expect(result).toMatchObject({ ending: 'complete', paths: ['/'], reasons: { '/': 'render_timeout' } });
});

test('cancelling does not wait for a script', async () => {
  const controller = new AbortController();
  const site = await serve({
    '/': '<script src="/spin.js"></script>',
    '/spin.js': (response) => response.end('for (;;);', () => controller.abort()),
  });
  const options = {
    render: 'auto',
    chromiumPath,
    signal: controller.signal,
    limits: { renderMs: 3_600_000 },
  };
  expect((await crawl(site, options)).ending).toBe('cancelled');
});

test('without a browser, reads the other pages and says what is missing', async () => {
  const result = await crawl(await serve(), { render: 'auto', chromiumPath: '/no/such/chromium' });
  expect(result).toMatchObject({
    paths: ['/', '/features', '/pricing'],
    reasons: { '/app': 'browser_missing' },
  });
});
