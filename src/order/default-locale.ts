// The language from the settings is a guess about every file, so it never overrules the decimal mark that a file shows.

const OF_SETTINGS = '-x-settings';

/** Still a valid tag, which Intl reads as it reads the plain one. */
export function asDefaultLocale(locale: string): string {
  return locale + OF_SETTINGS;
}

/** The locale, if the order itself names it. */
export function namedLocale(locale: string | undefined): string | undefined {
  return locale?.endsWith(OF_SETTINGS) ? undefined : locale;
}
