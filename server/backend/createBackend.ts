import type { Locale } from '#i18n/locales.ts';
import { authenticateSession } from '../access/authenticate.ts';
import { handleAuth } from '../accounts/handleAuth.ts';
import { rememberLocale } from '../accounts/rememberLocale.ts';
import { serveBadge } from '../badge/serveBadge.ts';
import { handleUnsubscribe, readUnsubscribeState } from '../digest/unsubscribe.ts';
import { serveDownload } from '../instance/downloads.ts';
import { commandLine } from '../instance/installation.ts';
import { handleRest } from '../rest/handleRest.ts';
import { serveImage } from '../screenshots/serveImage.ts';
import type { Services } from '../services.ts';
import { handleTrpc } from '../trpc/handleTrpc.ts';
import { createCallerFactory } from '../trpc/init.ts';
import { appRouter } from '../trpc/router.ts';

const createCaller = createCallerFactory(appRouter);

async function openVisit(services: Services, headers: Headers) {
  const actor = await authenticateSession(services, headers);
  const context = { ...services, actor };
  return {
    user: actor.kind === 'user' ? actor.user : null,
    caller: createCaller(context),
    rememberLocale: (locale: Locale) => rememberLocale(context, locale),
    readUnsubscribeState: (token: string) => readUnsubscribeState(context, token),
  };
}

/** All that the routes in app/ ask of the server. */
export function createBackend(services: Services) {
  return {
    log: services.log,
    commandLine,
    handleAuth: handleAuth.bind(null, services),
    handleRest: handleRest.bind(null, services),
    handleTrpc: handleTrpc.bind(null, services),
    handleUnsubscribe: handleUnsubscribe.bind(null, services),
    serveBadge: serveBadge.bind(null, services),
    serveDownload: serveDownload.bind(null, services.config),
    serveImage: serveImage.bind(null, services),
    openVisit: openVisit.bind(null, services),
  };
}

export type Backend = ReturnType<typeof createBackend>;
