import { escapeUTF8 } from 'entities/escape';
import type { Field } from '../syntax/grammar';
import type { Node } from '../syntax/node';
import type { Quoting, ValueStyle } from '../syntax/value-style';
import { decodeEntities } from '../text/entities';
import { emptyAt, trimmed } from '../text/ranges';

// An element of XML or HTML is a record of its attributes and children.

const withEntities = (breaks: RegExp): Quoting => ({
  escapes: /&#?\w+;/g,
  decode: (entity) => decodeEntities(entity),
  encode: escapeUTF8,
  breaks,
});
const QUOTINGS: Record<string, Quoting> = {
  '"': withEntities(/"/),
  "'": withEntities(/'/),
  '<![CDATA[': { breaks: /\]\]>/ },
};
const TEXT = withEntities(/</);

export const MARKUP_VALUES: ValueStyle = {
  quotingOf: (opener) => QUOTINGS[opener] ?? TEXT,
  bare: (_old, value, before) => (before === '=' && /^$|[\s=`]/.test(value) ? `"${value}"` : value),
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
