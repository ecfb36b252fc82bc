const MARKS = /[*_`[~<\\]/;
const LINK = /!?\[((?:[^[\]]|\[[^[\]]*\])*)\](?:\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\])/g;
const WIKI_LINK = /!?\[\[(?:[^[\]|]*\|)?([^[\]]+)\]\](?![([])/g;
const EMPHASIS = /(\*{1,3}|~~|(?<!\w)_{1,3})(?=\S)(.{1,300}?)(?<=\S)\1(?!(?<=_)\w)/g;

/** What a reader sees of a line of Markdown: no marks of emphasis, code or links. */
export function shownText(markdown: string): string {
  if (!MARKS.test(markdown)) return markdown;
  // What stands in code is shown as it is.
  const code: string[] = [];
  return markdown
    .replace(
      /(`+)(.+?)\1|\\([^\w\s])/g,
      (_, __, inside?: string, literal?: string) => `\0${code.push(inside ?? literal!) - 1}\0`,
    )
    .replace(WIKI_LINK, '$1')
    .replace(LINK, '$1')
    .replace(LINK, '$1')
    .replace(EMPHASIS, '$2')
    .replace(EMPHASIS, '$2')
    .replace(/<\/?(?:a|b|i|em|strong|code|kbd|u|s|del)\b[^<>]*>/g, '')
    .replace(/\0(\d+)\0/g, (all, index: string) => code[Number(index)] ?? all)
    .trim();
}
