import type { Code } from '../code';
import type { Child } from '../items';
import type { Bracket } from './scan';

/** How far back the head of a block is read. */
const HEAD_LENGTH = 300;
const DECLARES_MEMBERS = /\b(?:class|interface|struct|union|impl|trait|message|import|use)\b[^()=]*$/;
const RUNS_CODE =
  /\b(?:fn|func|function|if|else|for|while|loop|match|switch|select|do|try|unsafe|case|namespace)\b|\)\s*$|[-=]>\s*$/;
const BEFORE_OBJECT =
  /(?:[=(,[:?|&<]|\b(?:return|default|export|type|const|let|var|extends|satisfies|as))\s*$/;
const STARTS_WITH_KEY = /^(?:(?:[\w.-]+|"[^"\n]*")\s*:(?![:=])|\.\w+\s*=)/;

/** What a pair of brackets holds. In doubt it is statements, which are left alone. */
export function roleOf(code: Code, bracket: Bracket): Child['role'] {
  const { text, syntax } = code;
  if (syntax.tags) return holdsOnlyElements(code, bracket) ? 'members' : 'statements';
  if (bracket.opener !== '{') return 'elements';
  const head = headOf(code, bracket);
  if (syntax.braces === 'data') return /^\s*@function\b|#$/.test(head) ? 'statements' : 'members';
  // The values of an enumeration often follow from its order.
  if (/\benum\b[^()=]*$/.test(head)) return 'elements';
  if (DECLARES_MEMBERS.test(head)) return 'members';
  if (syntax.braces === 'objects') {
    return BEFORE_OBJECT.test(head) && !/^\s*(?:case\b.*|default):\s*$/s.test(head)
      ? 'members'
      : 'statements';
  }
  if (RUNS_CODE.test(head)) return 'statements';
  const first = code.skipTrivia(bracket.inside.start, bracket.inside.end);
  if (STARTS_WITH_KEY.test(text.slice(first, first + HEAD_LENGTH))) return 'members';
  const isNested = head.trim() === '' && bracket.parent && code.find(';', bracket.inside).length === 0;
  return isNested || /[=,(\]]\s*$|\]\*?[\w.]+$|\bnew\b/.test(head) ? 'elements' : 'statements';
}

/** The code before a bracket, back to the end of the statement before. */
function headOf(code: Code, bracket: Bracket): string {
  let head = '';
  for (let at = bracket.start - 1; at >= 0 && head.length < HEAD_LENGTH; at--) {
    const character = code.kindAt(at) ? ' ' : code.text[at];
    if (/[;{}]/.test(character)) break;
    // Without semicolons, a statement may end with its line.
    if (character === '\n' && /\w/.test(head) && !/^\s*(?:extends|implements|where|:)/.test(head)) break;
    head = character + head;
  }
  return head;
}

function holdsOnlyElements(code: Code, { inside }: Bracket): boolean {
  let at = inside.start;
  for (const child of code.bracketsIn(inside)) {
    if (code.skipTrivia(at, child.start) < child.start) return false;
    at = child.end;
  }
  return code.skipTrivia(at, inside.end) >= inside.end;
}
