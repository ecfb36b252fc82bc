/** The language ids that have a grammar, for use before the languages are loaded. A test keeps this in step with them. */
export const PARSED_IDS =
  'javascript javascriptreact typescript typescriptreact python starlark go rust java c cpp cuda-cpp php css scss html vue handlebars razor svelte astro xml xsl svg yaml dockercompose github-actions-workflow markdown'.split(
    ' ',
  );
