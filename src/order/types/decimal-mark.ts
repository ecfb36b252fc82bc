import { textAt, type Spans } from '../../text/spans';
import { namedLocale } from '../default-locale';
import type { ReadOptions } from './key-type';
import type { DecimalMark } from './number-scanner';

const WITH_POINT = /^(?:\d+|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.\d+)?$/;
const WITH_COMMA = /^(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?$/;

const CLEAR_LEAD = 200;

const marksOfLocales = new Map<string, DecimalMark>();

export function markOfLocale(locale: string): DecimalMark {
  if (!marksOfLocales.has(locale))
    marksOfLocales.set(locale, (1.5).toLocaleString(locale).includes(',') ? ',' : '.');
  return marksOfLocales.get(locale)!;
}

/** Each number that can be read in only one way votes. A clear lead ends the count. */
export function markOfData(spans: Spans, inADraw: DecimalMark = '.'): DecimalMark {
  let commaLead = 0;
  for (let item = 0; item < spans.starts.length && Math.abs(commaLead) < CLEAR_LEAD; item++) {
    const found = /\d+(?:(?:[.,]|['’\s](?=\d{3}(?!\d)))\d+){0,40}/.exec(textAt(spans, item));
    const digits = found?.[0].replace(/['’\s]/g, '') ?? '';
    commaLead += Number(WITH_COMMA.test(digits)) - Number(WITH_POINT.test(digits));
  }
  return commaLead === 0 ? inADraw : commaLead > 0 ? ',' : '.';
}

export function decimalMark(spans: Spans, { locale, tableMark }: ReadOptions): DecimalMark {
  return locale && namedLocale(locale) ? markOfLocale(locale) : markOfData(spans, tableMark);
}

export function noteOn(mark: DecimalMark): string | undefined {
  return mark === ',' ? 'decimal comma' : undefined;
}
