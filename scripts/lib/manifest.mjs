import { toJsonSchema } from '@valibot/to-json-schema';
import { COMMANDS } from '../../src/editor/command-table.ts';
import { presetReferenceSchema, sortSpecSchema } from '../../src/order/spec.ts';

const idOf = ({ name }) => `sortsmith.${name}`;

/** Rules that JSON Schema cannot state are left to the command itself. */
export function jsonSchema(schema) {
  const converted = toJsonSchema(schema, { errorMode: 'ignore' });
  delete converted.$schema;
  return converted;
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
          additionalProperties: jsonSchema(sortSpecSchema),
        },
      },
    },
    jsonValidation: [{ fileMatch: 'keybindings.json', url: './schemas/keybindings.json' }],
  };
}

export function keybindingsSchema() {
  const argumentsOf = (command, schema) => ({
    if: { required: ['command'], properties: { command: { const: command } } },
    then: { properties: { args: { anyOf: [jsonSchema(schema), jsonSchema(presetReferenceSchema)] } } },
  });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    items: { allOf: [argumentsOf('sortsmith.sort', sortSpecSchema)] },
  };
}
