/** The device's languages, most wanted first. React Native tells only the first. */
export function getDeviceLocales(): string[] {
  const listed = typeof navigator === 'undefined' ? undefined : navigator.languages;
  return listed?.length ? [...listed] : [new Intl.DateTimeFormat().resolvedOptions().locale];
}

export function getDeviceLocale(): string {
  return getDeviceLocales()[0] ?? 'en';
}
