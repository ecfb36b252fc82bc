// What stands beside an amount, so that unlike amounts are not added.

const CURRENCY =
  /[A-Z]{0,2}\p{Sc}|\b(?:USD|EUR|GBP|CHF|JPY|CAD|AUD|CNY|INR|SEK|NOK|DKK|PLN)\b|\b(?:kr|zł|Kč)(?!\p{L})/u;
/** One number, and one word or sign after it. */
const AFTER_NUMBER = /^\D*\d[\d.,'’\s]*?\s?([\p{L}%‰°µ][\p{L}°²³/]{0,14})\)?$/u;
// prettier-ignore
const MEASURE = new RegExp(`^(?:${[
  '[%‰]', '°[CF]?', '[kKMBT]|bn|mn|thousand|[mb]illion',
  '[kKMGTP]i?[bB]?(?:/s|ps)?|[kmgt]b|bytes?|bits?',
  '[nµumck]?m[²³]?|km/h|mph|in|ft|yd|mi|(?:milli|centi|kilo)?met(?:er|re)s?|inch(?:es)?|feet|miles?|px|r?em|pt',
  '[µmk]?g|t|lbs?|oz|(?:kilo)?grams?|tons?|pounds?|[mcd]?[lL]|lit(?:er|re)s?|gal|cups?|tsp|tbsp',
  '[nµum]?s|secs?|mins?|h|hrs?|d|(?:second|minute|hour|day|week|month|year)s?',
  '[mkMG]?(?:Wh?|Hz|V|A|J)|k?cal',
].join('|')})$`);

/** Whether it measures something. In "10 apples" and "5 pears", the words are only labels. */
export const isKnownUnit = (unit: string): boolean =>
  unit !== '' && (CURRENCY.test(unit) || MEASURE.test(unit));

/** "$" for "$5" and "kg" for "5 kg". Empty, for a plain number. */
export function unitOf(amount: string): string {
  if (!/[^\d.,-]/.test(amount)) return '';
  const [currency = '', after = ''] = [CURRENCY.exec(amount)?.[0], AFTER_NUMBER.exec(amount)?.[1]];
  return AFTER_NUMBER.test(amount) || /^\D*\d[\d.,'’\s]*\D*$/.test(amount)
    ? after.includes(currency)
      ? after
      : currency + after
    : '';
}

/** A column often has its currency only in some rows. "1 day" and "2 days" have one unit. */
export function areAlike(one: string, other: string): boolean {
  const [first, second] = [one, other].map((unit) =>
    isKnownUnit(unit) ? unit.replace(/(?<=\p{Ll}{2})s$/u, '') : '',
  );
  const isOnlyCurrency = (unit: string): boolean => unit.replace(CURRENCY, '') === '';
  return first === second || ((first === '' || second === '') && isOnlyCurrency(first + second));
}
