import { toJsonSchema } from '@valibot/to-json-schema';
import { COMMANDS } from '../../src/editor/command-table.ts';
import { presetReferenceSchema, sortSpecSchema } from '../../src/order/spec.ts';
import { pipelineSchema } from '../../src/transform/pipeline.ts';

const idOf = ({ name }) => `sortsmith.${name}`;

/**
 * Settings cannot use $ref, so conditions inside conditions are written out, to the given depth.
 * What is deeper, and rules that JSON Schema cannot state, are left to the command itself.
 */
export function jsonSchema(schema, depth = 1) {
  const { $defs, $schema, ...converted } = toJsonSchema(schema, { errorMode: 'ignore' });
  const inlined = (node, left) => {
    if (typeof node !== 'object') return node;
    if (Array.isArray(node)) return node.map((child) => inlined(child, left));
    const { $ref, ...rest } = node;
    if ($ref)
      return {
        ...rest,
        ...(left > 0 ? inlined($defs[$ref.split('/').at(-1)], left - 1) : { type: 'object' }),
      };
    return Object.fromEntries(Object.entries(node).map(([name, child]) => [name, inlined(child, left)]));
  };
  return inlined(converted, depth);
}

export function contributions() {
  return {
    commands: COMMANDS.map((command) => ({
      command: idOf(command),
      title: command.title,
      category: 'Sortsmith',
    })),
    keybindings: COMMANDS.filter(({ key }) => key).map((command) => ({
      command: idOf(command),
      key: command.key,
      mac: command.key.replace('ctrl', 'cmd'),
      when: 'editorTextFocus',
    })),
    submenus: [{ id: 'sortsmith.menu', label: 'Sortsmith' }],
    menus: {
      'editor/context': [{ submenu: 'sortsmith.menu', group: '1_modification@9', when: '!editorReadonly' }],
      'sortsmith.menu': COMMANDS.filter(({ menu }) => menu).map((command, index) => ({
        command: idOf(command),
        group: `${command.menu}@${index}`,
      })),
    },
    configuration: {
      title: 'Sortsmith',
      properties: {
        'sortsmith.presets': {
          type: 'object',
          scope: 'resource',
          default: {},
          markdownDescription:
            'Sorts and transforms by name. They show in the pickers, and a keybinding runs one with `"args": { "preset": "name" }`.',
          additionalProperties: { anyOf: [jsonSchema(sortSpecSchema), jsonSchema(pipelineSchema)] },
        },
      },
    },
    jsonValidation: [{ fileMatch: 'keybindings.json', url: './schemas/keybindings.json' }],
  };
}

export function keybindingsSchema() {
  const argumentsOf = (command, schema) => ({
    if: { required: ['command'], properties: { command: { const: command } } },
    then: { properties: { args: { anyOf: [jsonSchema(schema, 2), jsonSchema(presetReferenceSchema)] } } },
  });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    items: {
      allOf: [
        argumentsOf('sortsmith.sort', sortSpecSchema),
        argumentsOf('sortsmith.transform', pipelineSchema),
      ],
    },
  };
}
