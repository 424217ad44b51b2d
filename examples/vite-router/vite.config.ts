import { defineConfig } from 'vite';

// The defaults for index.html.
process.env.VITE_LOCALENS_PROJECT ??= 'acme/web';
process.env.VITE_LOCALENS_CDN_URL ??= 'http://127.0.0.1:3000/cdn';

// This app is plain CSS. Without the empty setting, Vite would use the repository's Tailwind.
export default defineConfig({ css: { postcss: {} } });
