import { type Markup, markup } from '../../email/markup.ts';
import type { WordedDigest, WordedRow } from './wordDigest.ts';

const LIGHT = {
  canvas: '#f4f4f5',
  surface: '#ffffff',
  line: '#e8e8eb',
  ink: '#18181b',
  muted: '#62626c',
  accent: '#4f46d6',
  good: '#11713f',
  bad: '#c0222b',
};
const DARK = {
  canvas: '#0a0a0c',
  surface: '#17171b',
  line: '#2e2e35',
  ink: '#ededf0',
  muted: '#9e9ea9',
  accent: '#a39fff',
  good: '#52d08f',
  bad: '#ff8b8b',
};
const TEXT_COLORS = ['ink', 'muted', 'accent', 'good', 'bad'] as const;

const FONT = 'font-family:-apple-system,Segoe UI,Roboto,Helvetica,Arial,sans-serif';
const SMALL = 'font-size:13px;line-height:20px';
const RULE = `border-top:1px solid ${LIGHT.line}`;
const TABLE = markup`width="100%" cellpadding="0" cellspacing="0" border="0"`;

// Only improvements: a mail program that drops the style sheet shows the light design whole.
const STYLE_SHEET = markup`
  @media (prefers-color-scheme:dark){
  .canvas{background:${DARK.canvas}!important}
  .surface{background:${DARK.surface}!important}
  .surface,.surface td{border-color:${DARK.line}!important}
  ${TEXT_COLORS.map((color) => `.${color}{color:${DARK[color]}!important}`)}
  }
  @media (max-width:480px){.surface{padding:20px 16px!important}}`;

/** The light colour inline, and the class by which the dark one replaces it. */
function styled(color: (typeof TEXT_COLORS)[number], style = ''): Markup {
  return markup`class="${color}" style="color:${LIGHT[color]};${style}"`;
}

/** The details take a line of their own, so that they have the whole width of a phone. */
function printRow({ report, score, status, change, counts, notes }: WordedRow): Markup {
  const cell = `${RULE};padding:12px 0 2px;font-weight:600`;
  return markup`<tr valign="top">
    <td style="${cell}"><a href="${report.url}" ${styled('accent', 'text-decoration:none')}>${report.label}</a></td>
    <td align="right" ${styled('ink', `${cell};font-size:18px`)}>${score}</td>
    <td align="right" ${styled(change?.tone ?? 'muted', cell)}>${change?.text ?? '–'}</td>
    </tr>
    <tr><td colspan="3" ${styled('muted', `${SMALL};padding:0 0 12px`)}>
    <b ${styled(status.tone, 'font-weight:600')}>${status.text}</b>${notes.map((note) => ` · ${note}`)}<br>
    ${counts.join(' · ')}
    </td></tr>`;
}

function printTable({ columns, rows }: WordedDigest): Markup | null {
  if (rows.length === 0) return null;
  const heading = styled('muted', 'font-size:12px;font-weight:400;padding:0 0 6px');
  return markup`<table ${TABLE} style="${FONT};font-size:15px;line-height:22px;margin-top:20px;table-layout:fixed">
    <tr>
    <th scope="col" align="left" ${heading}>${columns.project}</th>
    <th scope="col" align="right" width="48" ${heading}>${columns.score}</th>
    <th scope="col" align="right" width="68" ${heading}>${columns.change}</th>
    </tr>
    ${rows.map(printRow)}
    </table>`;
}

/** Tables and inline styles, which is what mail programs keep. It loads no image and no font. */
export function printHtml(digest: WordedDigest): string {
  const { dashboard, remark } = digest;
  const [headline = '', ...news] = digest.summary;
  const footerLinks = digest.footerLinks.map(
    ({ label, url }, position) =>
      markup`${position > 0 ? ' · ' : ''}<a href="${url}" ${styled('muted')}>${label}</a>`,
  );
  return markup`<!doctype html>
    <html lang="${digest.locale}">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width,initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <title>${digest.subject}</title>
    <style>${STYLE_SHEET}</style>
    </head>
    <body class="canvas" style="margin:0;background:${LIGHT.canvas}">
    <div style="display:none;max-height:0;overflow:hidden">${digest.summary.join(' · ')}</div>
    <table role="presentation" ${TABLE} class="canvas" style="background:${LIGHT.canvas}"><tr><td align="center" style="padding:24px 10px">
    <div role="main">
    <!--[if mso]><table role="presentation" width="600"><tr><td><![endif]-->
    <table role="presentation" ${TABLE} style="${FONT};max-width:600px;table-layout:fixed;text-align:left;word-break:break-word">
    <tr><td ${styled('muted', 'font-size:14px;padding:0 4px 12px')}><b ${styled('ink')}>${digest.product}</b> · ${digest.kind}</td></tr>
    <tr><td class="surface" style="background:${LIGHT.surface};border:1px solid ${LIGHT.line};border-radius:12px;padding:28px">
    <h1 ${styled('ink', 'margin:0;font-size:22px;line-height:28px')}>${digest.organization}</h1>
    <p ${styled('muted', `${SMALL};margin:2px 0 16px`)}>${digest.period}</p>
    <p ${styled('ink', 'margin:0;font-size:15px;line-height:23px')}><b>${headline}</b>${news.map((sentence) => markup`<br>${sentence}`)}</p>
    ${printTable(digest)}
    ${remark && markup`<p ${styled('muted', `${SMALL};margin:8px 0 0`)}>${remark}</p>`}
    <table role="presentation" cellpadding="0" cellspacing="0" border="0" style="margin-top:18px"><tr>
    <td bgcolor="${LIGHT.accent}" style="border-radius:8px;padding:10px 16px"><a href="${dashboard.url}" style="${FONT};color:#ffffff;font-size:14px;font-weight:600;text-decoration:none">${dashboard.label}</a></td>
    </tr></table>
    </td></tr>
    <tr><td ${styled('muted', `${SMALL};padding:16px 4px 0`)}>${digest.reason}<br>${footerLinks}</td></tr>
    </table>
    <!--[if mso]></td></tr></table><![endif]-->
    </div>
    </td></tr></table>
    </body>
    </html>`.source;
}
