import { parseInterpolation, type Hole } from '../syntax/interpolation.js';
import type { Expression } from '../syntax/parser.js';
import { fail } from '../support/errors.js';
import { kebabCase } from '../support/names.js';
import { toText } from '../support/text.js';
import { cssEscaper } from '../syntax/css.js';
import { planHandler } from '../syntax/handlers.js';
import type { Part } from './types.js';

/** Each hole as text. Inside CSS the text is escaped for the place where it stands. */
export function textExpressions(before: string, holes: Hole[], isCss: boolean): Expression[] {
  return holes.map(({ expression, after }) => {
    const format = isCss ? cssEscaper(before) : toText;
    before += after;
    return (scope) => format(expression(scope));
  });
}

/** Whether a value given this name would be run as script or parsed as markup. */
function isCodeSink(element: Element, name: string): boolean {
  const plain = name.replaceAll('-', '').toLowerCase();
  const isCustom = element.localName.includes('-');
  return (
    element.localName === 'script' ||
    /^(srcdoc|(inn|out)erhtml|proto__|__proto__)$/.test(plain) ||
    (/^on/.test(plain) &&
      (plain in element ||
        /^on(focus|touch)/.test(plain) ||
        (!isCustom && /^on[a-z]{3,}$/i.test(name) && plain !== 'online')))
  );
}

/** Plans one attribute. Gives nothing for one that is plain text. */
export function planAttribute(
  label: string,
  node: Element,
  attribute: string,
  value: string,
): Part | undefined {
  if (/\[\[|{{/.test(attribute))
    fail(label, `"${attribute}" is a binding in place of a name. Write name="[[value]]".`);
  if (attribute.startsWith('on-')) return planHandler(label, node, attribute, value);

  const [before, holes] = parseInterpolation(label, value);
  const [, prefix, name, suffix] = /^(\.|class:|style:)?(.*?)(\$?)$/.exec(attribute)!;
  if (!holes.length && !prefix && !suffix) return;

  const source = `${attribute}="${value}"`;
  if (!name) fail(label, `${source} needs a name. Add one.`);
  if (prefix === '.' || !prefix ? isCodeSink(node, name) : node.localName === 'script') {
    fail(
      label,
      `${source} on <${node.localName}> would run data as code. Use on-event="method", or unsafe-html.`,
    );
  }

  const whole = holes.length === 1 && !before && !holes[0].after ? holes[0] : undefined;
  const texts = textExpressions(before, holes, name === 'style');
  const expression: Expression =
    whole?.expression ??
    ((scope) => texts.reduce((text, hole, index) => text + hole(scope) + holes[index].after, before));
  const part: Part = {
    kind: 'value',
    node,
    name,
    source,
    expression,
    names: holes.flatMap((hole) => hole.names),
  };

  if (prefix === 'class:') {
    part.kind = 'class';
    part.expression = (scope) => !!expression(scope);
  } else if (prefix === 'style:') {
    part.kind = 'style';
    if (!name.startsWith('--')) part.name = kebabCase(name);
  } else if (name === 'unsafe-html') part.kind = 'html';
  else {
    if (prefix) part.kind = 'property';
    else if (suffix || (!whole && node.localName.includes('-'))) part.kind = 'attribute';
    part.twoWay = whole?.twoWay;
    part.event = whole?.event;
    if (part.twoWay && !expression.root && !expression.member) {
      fail(label, `${source} cannot be assigned. Bind a path, or use [[ ]].`);
    }
  }
  return part;
}
