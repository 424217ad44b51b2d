// Without this file, `next dev` takes the one at the root of this repository. An app of your own needs none.
export function register(): void {}
