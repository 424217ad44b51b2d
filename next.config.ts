import type { NextConfig } from 'next';
import createNextIntlPlugin from 'next-intl/plugin';

const config: NextConfig = {
  poweredByHeader: false,
  agentRules: false,
  experimental: { agentUpgrade: false },
  // The addresses of invitations and password resets are secrets.
  logging: { incomingRequests: false },
  // `npm run typecheck` owns this; repeating it would only slow a user's first start.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: [
    'better-auth',
    'drizzle-orm',
    'oxc-parser',
    'hunspell-asm',
    'playwright-core',
    '@mendable/firecrawl-js',
    'deepl-node',
  ],
};

export default createNextIntlPlugin('./i18n/request.ts')(config);
