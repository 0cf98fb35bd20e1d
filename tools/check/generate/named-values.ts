// Plain attributes of golymer's own elements whose values name something: a tag, an item's property, a case.
import { suggest } from '../../../core/support/errors.js';
import { spanIn } from '../../shared/markup.js';
import { attributeOf, childElements, fixedText, type TemplateAttribute } from '../../shared/read-template.js';
import { partsOf } from '../rules/fit.js';
import { whyNoTag } from '../rules/tags.js';
import type { Context, Target } from './context.js';

/** Reads the path from an item, so that it is checked and renamed like one in a binding. */
function writeItemPath(
  { code, place }: Context,
  items: string | undefined,
  { value }: TemplateAttribute,
): void {
  if (!items || !/^[a-z_$][\w$]*(\.[a-z_$][\w$]*)*$/i.test(value.text)) return;
  const item = code.uniqueName();
  code.add(`for (const ${item} of ${items}!) ${item}`);
  for (const { 0: key, index } of value.text.matchAll(/[^.]+/g)) {
    code.add('?.');
    code.mark({ kind: 'name', place: place(spanIn(value, index, index + key.length)) }, key);
  }
  code.add(';\n');
}

/** A column with a template or a format may show anything, whatever its field is called. */
function writeField(context: Context, { element, parent }: Target, attribute: TemplateAttribute): void {
  const write = (): void => writeItemPath(context, parent?.bound.get('items'), attribute);
  if (childElements(element).length || attributeOf(element, 'format')) context.code.quietly(write);
  else write();
}

function checkCase(context: Context, owner: Target, { value }: TemplateAttribute): void {
  const expression = owner.bound.get('expr');
  if (!expression || !value.text) return;
  const range = context.code.probe(expression);
  context.code.check(context.place(spanIn(value)), ({ checker, at }) => {
    const parts = partsOf(checker, at(range));
    const texts = parts.flatMap((part) => (part.isStringLiteral() ? part.value : []));
    if (texts.length < Math.max(parts.length, 2) || texts.includes(value.text)) return undefined;
    return `The expression is never "${value.text}".${suggest(value.text, texts)} It is one of: ${texts.join(', ')}.`;
  });
}

export function writeNamedValue(context: Context, target: Target, attribute: TemplateAttribute): void {
  const { element, parent, bound } = target;
  const { name, value } = attribute;
  if (parent?.element.tag === 'dom-switch' && name === (fixedText(parent.element, 'case-as') || 'case'))
    return checkCase(context, parent, attribute);

  switch (`${element.tag} ${name}`) {
    case 'dom-repeat key':
    case 'md-data-table key':
      return writeItemPath(context, bound.get('items'), attribute);
    case 'md-data-column field':
      return writeField(context, target, attribute);
    case 'dom-repeat delegate':
    case 'spa-route element': {
      const problem = value.text && whyNoTag(context, value.text);
      return problem ? context.report(spanIn(value), problem) : undefined;
    }
    case 'dom-if if':
    case 'dom-await promise':
      if (!/^(|1|0|t|f|true|false)$/i.test(value.text))
        context.report(
          spanIn(value),
          `${name}="${value.text}" is plain text. Bind it: ${name}="[[${value.text}]]".`,
        );
  }
}
