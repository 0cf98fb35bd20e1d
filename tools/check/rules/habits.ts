// Markup that the run time takes, but that does nothing: what a development build warns of.
import type { TemplateElement } from '../../shared/read-template.js';
import type { Context } from '../generate/context.js';

/** Gives the element and the attributes that it has explained, which need no other error. */
export function reportHabits({ markup, report }: Context, element: TemplateElement): Set<object> {
  const { tag, tagSpan, span, children, isSvgOrMath } = element;
  const explained = new Set<object>();
  const swallows = children.some((child) => 'tag' in child || child.text.trim());
  if (
    !isSvgOrMath &&
    swallows &&
    /[\s"'\w]\/>$/.test(markup.text.slice(span.start, span.end).replace(/=[^\s"']*>$/, ''))
  )
    report(tagSpan, `"/>" does not close <${tag}>, so what follows it becomes its content. Write </${tag}>.`);
  return explained;
}
