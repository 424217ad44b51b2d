const TEST_FOLDER =
  /(?:^|\/)(?:__\w+__|tests?|testing|e2e|cypress|playwright|fixtures?|mocks?|stories|generated|node_modules)\//;
const TEST_FILE = /[.-](?:test|spec)\.\w+$|\.(?:cy|e2e|stories|story|mock|gen|generated|min|d)\.\w+$/;
const TEST_HELPER = /(?:^|[/.])test-(?:helper|util)s?[/.]/;
const COMPILED_MESSAGES = /(?:^|\/)paraglide\/(?:messages(?:\/.+)?|runtime|registry|server)\.js$/;
/** Below these, `test` or `stories` is the name of a page or a feature. */
const ROUTES = /(?:^|\/)(?:app|pages|routes|features)\/(?:(?!__)[^/]+\/)*?(?:tests?|testing|stories)\//;
const SERVER = /(?:^|\/)(?:server|backend|api|workers)\//;
const TOOLING =
  /(?:^|\/)(?:scripts?|bin|bench|migrations?|seeds?|prisma|public)\/|(?:^|\/)assets\/.*\.js$|\.config\.\w+$|^(?:ci|deploy|extra|release|tooling|tools)\/.*\.[cm]?[jt]s$/;
const LOCALE_MODULE = /(?:^|\/)(?:l10n|locales?|i18n|langs?)\/[a-z]{2,3}(?:[-_]\w+)?\.[cm]?[jt]s$/;

/** Tests, stories and generated code: not what users run. */
export function isOutsideApp(path: string): boolean {
  return (
    TEST_FILE.test(path) ||
    TEST_HELPER.test(path) ||
    COMPILED_MESSAGES.test(path) ||
    (TEST_FOLDER.test(path) && !ROUTES.test(path))
  );
}

/** Code that may configure the library or use keys, but whose own strings are for developers. */
export function isTooling(path: string): boolean {
  return TOOLING.test(path) && !path.endsWith('x');
}

/** One language of a widget that brings its own, such as a date picker. */
export function isLocaleModule(path: string): boolean {
  return LOCALE_MODULE.test(path);
}

/** The messages of an API are for the programs that call it. */
export function isServerCode(path: string): boolean {
  return SERVER.test(path) && !path.endsWith('x');
}

/** Named as pages for an app's own developers are. Some of those are for customers who program. */
export function mayBeForDevelopers(path: string): boolean {
  const words = path.replaceAll(/(?<=[a-zA-Z])(?=[A-Z][a-z])/g, '-').toLowerCase();
  return /(?:^|[^a-z])(?:dev|developer|devtools|debug|playground|sandbox|kitchen-sink|styleguide|test\.component|test-(?:console|page))(?![a-z])/.test(
    words,
  );
}

/** Where projects set up their i18n library. */
export function isSetupFile(path: string): boolean {
  return /i18n|intl|locali[sz]|(?:^|\/)(?:locales?|routing|middleware|proxy|n[eu]xt\.config|main|_app)\.\w+$/i.test(
    path,
  );
}
