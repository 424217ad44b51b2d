import type { ServerResponse } from 'node:http';
import { htmlPage } from '../../crawler/testing/startSite.ts';

const links = (...paths: string[]) =>
  `<nav>${paths.map((path) => `<a href="${path}">More</a>`).join(' ')}</nav>`;

/** A page that says `name` often enough for it to be proposed as a term. */
export const about = (name: string, ...paths: string[]) =>
  htmlPage(`${links(...paths)}<h1>${name}</h1><p>With the ${name}, your team at Skylark answers sooner.</p>
    <p>Open the ${name} to sort what has arrived in Skylark.</p><p>Every plan includes the ${name}.</p>`);

export const NO_PAGE = { '/': (response: ServerResponse) => response.writeHead(404).end() };
