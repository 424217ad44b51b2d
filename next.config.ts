import type { NextConfig } from 'next';
import createNextIntlPlugin from 'next-intl/plugin';

const config: NextConfig = {
  poweredByHeader: false,
  agentRules: false,
  // A lock file in a folder above must not make that folder the root.
  turbopack: { root: import.meta.dirname },
  // An installed package writes nothing to its own folder, so Next.js keeps no cache there.
  images: { unoptimized: true },
  experimental: {
    agentUpgrade: false,
    isrFlushToDisk: false,
    // A page's code is loaded when someone first opens it.
    preloadEntriesOnStart: false,
    // Stack traces in the log name their functions, without the memory that source maps take.
    turbopackMinify: { server: false, client: true },
    turbopackSourceMaps: process.env.NODE_ENV === 'development',
  },
  // The addresses of invitations and password resets are secrets.
  logging: { incomingRequests: false },
  // `npm run typecheck` owns this; repeating it would only slow a user's first start.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ['oxc-parser', 'hunspell-asm', 'playwright-core'],
};

export default createNextIntlPlugin('./i18n/request.ts')(config);
