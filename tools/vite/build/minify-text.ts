// Takes comments and needless white space out of styles and templates. It rewrites nothing else, so whatever a
// browser understands, or will, passes through.

/** Stands for a `${}` of the literal. */
export const HOLE = '\ufdd1';

const BINDING = String.raw`\[\[[^]*?]]|{{[^]*?}}`;
const STRING = String.raw`"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'`;
const CSS_TOKEN = new RegExp(
  String.raw`(${STRING}|\burl\((?![ \t\n]*["'])[^)]*\)|\\[\da-f]{1,6}[ \t\n]?|\\[^])|(?:[ \t\r\n]|/\*[^]*?\*/)+`,
  'gi',
);

export function minifyCss(css: string): string {
  return css.replace(CSS_TOKEN, (gap, verbatim: string | undefined, offset: number) => {
    if (verbatim || gap.includes(HOLE)) return gap;
    const before = css.slice(0, offset);
    const after = css.slice(offset + gap.length);
    // The value of `--name: ;` is the space.
    if (before.endsWith(':') && /^[;}]/.test(after)) return ' ';
    // Two brackets that meet would start or end a binding.
    if (before.endsWith('{') && after.startsWith('{')) return ' ';
    if (/(?<!\\)[{};,]$/.test(before.slice(-2)) || /^[{};]/.test(after)) return '';
    if (/[{;]\s*[\w-]+:$/.test(before.slice(-200)) && /^[^{]*?[;}]/.test(after)) return '';
    // A comment between two words parts them without being a space.
    return /[ \t\r\n]/.test(gap.replace(/\/\*[^]*?\*\//g, '')) ? ' ' : gap;
  });
}

const TAG_BODY = String.raw`(?:"[^"]*"|'[^']*'|[^>"'])*>`;
const HTML_TOKEN = new RegExp(
  [
    '(?<comment><!--[^]*?-->)',
    BINDING,
    String.raw`<(?<raw>pre|textarea|script|listing|xmp)(?=[\s>])[^]*?(?:</\k<raw>|$)`,
    String.raw`(?<styleTag><style(?=[\s>])${TAG_BODY})(?<css>[^]*?)(?=</style|$)`,
    `(?<tag></?[a-z]${TAG_BODY})`,
    String.raw`\n(?<indent>[ \t]+)`,
  ].join('|'),
  'gi',
);

function minifyTag(tag: string): string {
  return tag.replace(
    new RegExp(String.raw`("[^"]*"|'[^']*'|${BINDING})|[ \t\r\n]+(>?)`, 'g'),
    (_match, verbatim, end) => verbatim ?? (end || ' '),
  );
}

/**
 * @param indentation Gives what takes the place of a line's indentation in text. Line breaks stay, so that only
 * `white-space: pre` and its like can tell a template without indentation from the original.
 */
export function minifyHtml(markup: string, indentation: (spaces: string) => string): string {
  return markup.replace(HTML_TOKEN, (match, ...rest) => {
    const { comment, styleTag, css, tag, indent } = rest.at(-1) as Record<string, string | undefined>;
    // An empty comment keeps the texts on its two sides apart.
    if (comment) return comment.includes(HOLE) ? comment : '<!---->';
    if (styleTag) return minifyTag(styleTag) + (/\[\[|{{/.test(css!) ? css : minifyCss(css!));
    if (tag) return minifyTag(tag);
    return indent ? `\n${indentation(indent)}` : match;
  });
}
