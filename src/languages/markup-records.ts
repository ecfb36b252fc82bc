import type { Field } from '../read/records/fields';
import type { Code } from '../syntax/code';
import type { Node } from '../syntax/node';
import { emptyAt, trimmed } from '../text/ranges';

// An element of XML or HTML is a record of its attributes and children.

export function elementAt({ tree, text }: Code, offset: number): Node | undefined {
  if (text[offset] !== '<' || !tree || !/^(?:xml|html)$/.test(tree.grammar.parser)) return undefined;
  return tree
    .nodesAround({ start: offset, end: offset + 1 })
    .find((node) => node.is('Element') && node.start === offset);
}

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
