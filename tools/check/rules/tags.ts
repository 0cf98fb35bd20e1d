import { suggest } from '../../../core/support/errors.js';
import type { TemplateElement } from '../../shared/read-template.js';
import { ts } from '../../shared/typescript.js';
import type { Context } from '../generate/context.js';
import { escaped, isGolymerTag } from './properties.js';

/** The module of golymer's that registers a tag, if there is one. */
function moduleOf({ project, file }: Context, tag: string): string | undefined {
  const specifier = tag.startsWith('spa-') ? 'golymer/spa' : `golymer/elements/${tag}.js`;
  const { resolvedModule } = ts.resolveModuleName(
    specifier,
    file.fileName,
    project.program.getCompilerOptions(),
    ts.sys,
  );
  return resolvedModule && /^(md-|dom-|spa-router?$)/.test(tag) ? specifier : undefined;
}

/** A tag that nothing defines is of use if it is only there to be styled, or if the author allows for a late definition. */
export function isStyleHook({ file, markup }: Context, { tag, attributes }: TemplateElement): boolean {
  const isBound = attributes.some(({ binding }) => binding?.kind === 'value' || binding?.kind === 'property');
  const selector = new RegExp(
    `(^|[\\s,>+~}\`])${escaped(tag)}${isBound ? ':not\\(:defined\\)' : '(?![\\w-])'}[^{}<>;\\n]*[{,]`,
    'm',
  );
  return (
    !isGolymerTag(tag) && tag.includes('-') && [file.text, markup.text].some((text) => selector.test(text))
  );
}

export function whyNoTag(context: Context, tag: string): string | undefined {
  const { project, file } = context;
  if (project.tags.find(tag, file) || !/^[a-z][\w.-]*$/.test(tag)) return undefined;
  const isCustom = tag.includes('-');
  const suggestion = suggest(
    tag,
    project.tags.names.filter((name) => name.includes('-') || !isCustom),
  );
  // HTML may have gained a tag since TypeScript's library was written.
  if (!isCustom) return suggestion ? `There is no element <${tag}>.${suggestion}` : undefined;

  const module = moduleOf(context, tag);
  if (module) return `Nothing imports <${tag}>. Add: import '${module}';`;
  return `Nothing declares <${tag}>.${suggestion} Import the file that defines it, or add it to HTMLElementTagNameMap.`;
}
