import { decodeXML } from 'entities/decode';
import { escapeUTF8 } from 'entities/escape';
import type { Field } from '../syntax/grammar';
import type { Node } from '../syntax/node';
import type { ValueStyle } from '../syntax/syntax';
import { emptyAt, slice, trimmed } from '../text/ranges';
import { isInQuotes } from './kit/values';

// An element of XML or HTML is a record of its attributes and children.

export const MARKUP_VALUES: ValueStyle = {
  decoderFor: (raw) => (raw.includes('&') && !raw.startsWith('<![') ? decodeXML : undefined),
  written(value, text, cell) {
    if (!isInQuotes(text, cell) && slice(text, cell).includes('<')) return undefined;
    return text.endsWith('<![CDATA[', cell.start) ? value : escapeUTF8(value);
  },
};

export function elementField(element: Node): Field {
  const { start, end, children } = element;
  const [tag] = children;
  const close = element.child('CloseTag');
  return {
    start,
    end,
    label: tag.child('TagName'),
    value: close ? trimmed(element.document, { start: tag.end, end: close.start }) : emptyAt(end),
    fields: () => [
      ...tag.children.filter((child) => child.is('Attribute')).map(attributeField),
      ...children.filter((child) => child.is('Element')).map(elementField),
    ],
  };
}

function attributeField(attribute: Node): Field {
  const { start, end } = attribute;
  const value = attribute.child('AttributeValue UnquotedAttributeValue') ?? emptyAt(end);
  return { start, end, label: attribute.child('AttributeName'), value, fields: () => [] };
}
