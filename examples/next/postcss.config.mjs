// This app is plain CSS. Without this file, Next.js would use the repository's Tailwind.
export default { plugins: {} };
