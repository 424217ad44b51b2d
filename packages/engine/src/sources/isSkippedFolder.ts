const NEVER_AUTHORED = new Set(['node_modules', 'bower_components', 'storybook-static', '__pycache__']);
const BUILD_OUTPUT = new Set(['build', 'coverage', 'dist', 'out', 'target', 'vendor']);

/** Names such as `build` mean output only at the top of a package: `app/build/page.tsx` is a route. */
export function isSkippedFolder(name: string, { atPackageRoot }: { atPackageRoot: boolean }): boolean {
  return name.startsWith('.') || NEVER_AUTHORED.has(name) || (atPackageRoot && BUILD_OUTPUT.has(name));
}
