import MagicString from 'magic-string';
import type { ESTree, Plugin } from 'vite';
import { isAppFile, isKitFile, readSource } from '../own-files.js';
import { importsOf, nodesIn, parseModule, type Import } from '../syntax-tree.js';
import { HOLE, minifyCss, minifyHtml } from './minify-text.js';

/**
 * White space is inherited across shadow roots, so one such rule or element anywhere in the app may show the
 * indentation of any template. A `<pre>` of plain text cannot.
 */
const SHOWS_INDENTATION =
  /white-?space(-?collapse)?["'\]]*\s*[:=,][^;}\n]*(\bpre(?!-line)|break-spaces|var\(|\[\[|{{|\${)|<pre[\s>](?:(?!<\/pre)[^])*(<slot|<\w+-|\${)/i;

/** Whether indentation may go is known only when every module has been seen. Until then it stands behind this. */
const MARK = '__golymer_indent__';

function languageOf(imported: Import | undefined, id: string): 'css' | 'html' | undefined {
  if (!imported) return;
  const isOurs = imported.source === 'golymer' || (isKitFile(id) && imported.source.startsWith('.'));
  if (imported.name === 'css' && (isOurs || /^(lit|@lit\/reactive-element)$/.test(imported.source)))
    return 'css';
  return imported.name === 'html' && isOurs ? 'html' : undefined;
}

/** The raw text between the literal's holes, made smaller. Undefined where that might not be safe. */
function minifyLiteral({ quasis }: ESTree.TemplateLiteral, language: 'css' | 'html'): string[] | undefined {
  if (quasis.some(({ value }) => value.cooked === null)) return;
  const text = quasis.map(({ value }) => value.cooked).join(HOLE);
  // Text with no rule or tag may be a value that ends up inside a string or an attribute.
  if (!(language === 'css' ? /[{;]/ : /<[a-z]/i).test(text)) return;
  const small = language === 'css' ? minifyCss(text) : minifyHtml(text, (spaces) => MARK + spaces);
  const pieces = small
    .split(HOLE)
    .map((piece) => piece.replace(/[\\`]|\$(?={)/g, '\\$&').replaceAll('\r', '\\r'));
  return pieces.length === quasis.length ? pieces : undefined;
}

/** Minifies the `css` and `html` literals of the app and of the kit. */
export function minifyLiterals(): Plugin {
  const showingIndentation = new Set<string>();

  return {
    name: 'golymer:minify',
    apply: ({ build }, { command }) => command === 'build' && build?.minify !== false,

    transform(code, id) {
      const isSheetOrPage = /^[^\0?]+\.(css|scss|sass|less|html)$/.test(id);
      if (isSheetOrPage || isAppFile(id)) {
        // Vite has already taken the text of these away.
        if (SHOWS_INDENTATION.test((isSheetOrPage && readSource(id)) || code)) showingIndentation.add(id);
        else showingIndentation.delete(id);
      }
      if (isSheetOrPage || !/\b(css|html)\b/.test(code) || !(isKitFile(id) || code.includes('golymer')))
        return;
      const program = parseModule(id, code);
      if (!program) return;
      const imports = importsOf(program);
      const text = new MagicString(code);
      for (const node of nodesIn(program)) {
        if (node.type !== 'TaggedTemplateExpression' || node.tag.type !== 'Identifier') continue;
        const language = languageOf(imports.get(node.tag.name), id);
        const pieces = language && minifyLiteral(node.quasi, language);
        node.quasi.quasis.forEach(({ start, end }, index) => {
          if (pieces && start < end) text.update(start, end, pieces[index]);
        });
      }
      return text.hasChanged()
        ? { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) }
        : undefined;
    },

    renderChunk(code) {
      if (!code.includes(MARK)) return;
      const text = new MagicString(code).replace(
        showingIndentation.size || this.environment.config.build.lib
          ? new RegExp(MARK, 'g')
          : new RegExp(`${MARK}(?:[ \\t]|\\\\t)*`, 'g'),
        '',
      );
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
    },
  };
}
