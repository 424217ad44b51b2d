const wordsOf = (list: string): ReadonlySet<string> => new Set(list.trim().toLowerCase().split(/\s+/));

/** Names that apps show as they are. Those that are also plain words, such as Signal, Zoom or Teams, are left out. */
const BRANDS = wordsOf(`
  Adobe Airtable Algolia Alipay Amazon Amex Android Anthropic Apache Apple Arial Asana Atlassian Authelia Authentik
  Azure Baidu Bilibili Bing Bitbucket Bitcoin Bitwarden Bluesky Bluetooth Calendly Canva Chrome Chromecast Chromium
  Claude Cloudflare Codeberg Confluence Crowdin Datadog Debian Deezer Deno Discord Docker Dribbble Dropbox
  Elasticsearch Emby Ethereum Evernote Excalidraw Facebook Fedora Feishu Figma Firebase Firefox Flatpak Flickr
  Forgejo Gemini Giphy Gitea Github Gitlab Gmail Google Gotify Grafana Gravatar Helvetica Heroku Homebrew Huawei
  Hubspot Imgur Instagram Intel Javascript Jellyfin Jira Kakao Keycloak Klarna Kotlin Kubernetes Laravel Lidarr Linkedin
  Linux Mailchimp Mailgun Mapbox Markdown Mastercard Mastodon Matomo Mattermost Microsoft Miro Mixpanel Mozilla Naver
  Netflix Netlify Nextcloud Nginx Nintendo Nostr Nuxt Nvidia Okta Ollama Oracle Patreon Paypal Pinterest Pixelfed Plex
  Portainer Postgres Proxmox Python Quora Radarr Reddit Redis Redmine Revolut Roboto Safari Salesforce Samsung Sendgrid
  Shopify Skype Slack Snapchat Solana Sonarr Soundcloud Spotify Stripe Supabase Svelte Tailscale Telegram Tiktok
  Todoist Traefik Trello Trustpilot Tumblr Twilio Twitch Twitter Typeform Typescript Ubuntu Unsplash Venmo Vercel
  Verdana Viber Vimeo Vue Webex Weblate Weibo Whatsapp Wi-Fi Wikipedia Windows Wordpress Xbox Xiaomi Yahoo Yandex
  Youtube Zapier Zendesk Zoho Zulip`);

/** What follows a brand in the name of one of its products. */
const PRODUCTS = wordsOf(`
  Actions Ads Analytics Assistant Authenticator Books Business Calendar Chat Cloud Code Compose Copilot Database Desktop Docs
  Drawings Drive Edge Enterprise Excel Fonts Forms Gist Health Hub Manager Maps Meet Messenger Music News Office Outlook
  Pages Pay Photos Play Podcasts Prime Services Sheets Silicon Slides Store Studio Tag Teams Translate Video Wallet
  Watch Web Word Workers Workspace`);

export function isBrand(word: string): boolean {
  return BRANDS.has(word.toLowerCase()) && !/^[a-z]/.test(word);
}

/** "Figma", "Google Drive", "GitHub Actions", "Slack / Discord". */
export function isOnlyBrands(text: string): boolean {
  let isAfterBrand = false;
  for (const [word] of text.matchAll(/\p{L}[\p{L}-]*/gu)) {
    if (isBrand(word)) isAfterBrand = true;
    else if (!isAfterBrand || !/^[A-Z]/.test(word) || !PRODUCTS.has(word.toLowerCase())) return false;
  }
  return isAfterBrand;
}
