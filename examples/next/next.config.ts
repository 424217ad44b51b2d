import createNextIntlPlugin from 'next-intl/plugin';

export default createNextIntlPlugin()({ agentRules: false, experimental: { agentUpgrade: false } });
