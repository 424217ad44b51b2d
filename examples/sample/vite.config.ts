import { defineConfig } from 'vite';

// This app is plain CSS. Without the empty setting, Vite would use the repository's Tailwind.
export default defineConfig({ css: { postcss: {} } });
