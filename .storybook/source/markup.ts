const WIDTH = 100;
const voidTags = ['area', 'br', 'col', 'hr', 'img', 'input', 'source', 'track', 'wbr'];

const escapeText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function printAttribute({ name, value }: Attr): string {
  if (value === '') return name;
  const text = (name === 'style' ? value.replace(/\s+/g, ' ').trim() : value).replace(/&(?=[#\w])/g, '&amp;');
  return text.includes('"') && !text.includes("'")
    ? `${name}='${text}'`
    : `${name}="${text.replaceAll('"', '&quot;')}"`;
}

function childrenOf(parent: Node): Node[] {
  return [...(parent instanceof HTMLTemplateElement ? parent.content : parent).childNodes];
}

function oneLine(node: Node): string {
  if (node instanceof Text) return escapeText(node.data).replace(/[ \n]+/g, ' ');
  if (!(node instanceof Element)) return '';
  const opening = `<${[node.localName, ...[...node.attributes].map(printAttribute)].join(' ')}>`;
  if (voidTags.includes(node.localName)) return opening;
  const isVerbatim = ['pre', 'style', 'textarea'].includes(node.localName);
  return `${opening}${isVerbatim ? node.innerHTML : joined(childrenOf(node))}</${node.localName}>`;
}

function joined(nodes: Node[]): string {
  return nodes
    .map(oneLine)
    .join('')
    .replace(/ {2,}(?=<|$)/g, ' ')
    .trim();
}

function printElement(element: Element, indent: string): string {
  const line = indent + oneLine(element);
  const children = childrenOf(element);
  const isList = children.filter((child) => child instanceof Element).length > 2;
  if ((line.length <= WIDTH && !isList) || ['pre', 'style', 'textarea'].includes(element.localName))
    return line;

  const attributes = [...element.attributes].map(printAttribute);
  let opening = `${indent}<${[element.localName, ...attributes].join(' ')}>`;
  if (opening.length > WIDTH && attributes.length > 1) {
    opening = `${indent}<${element.localName}\n${attributes.map((text) => `${indent}  ${text}\n`).join('')}${indent}>`;
  }
  if (voidTags.includes(element.localName)) return opening;
  const content = printMarkup(element, `${indent}  `);
  return `${opening}${content && `\n${content}\n${indent}`}</${element.localName}>`;
}

/** The content of a node as HTML, indented and without comments. */
export function printMarkup(parent: Node, indent = ''): string {
  // Running text keeps its line, since a break would put a space where there was none.
  const runs: Node[][] = [[]];
  for (const child of childrenOf(parent)) {
    const isPhrase = child instanceof Element && /^(a|b|code|em|i|kbd|strong)$/.test(child.localName);
    if (child instanceof Element && !isPhrase) runs.push([child], []);
    else runs.at(-1)!.push(child);
  }
  return runs
    .filter((run) => joined(run))
    .map((run) =>
      run.length === 1 && run[0] instanceof Element ? printElement(run[0], indent) : indent + joined(run),
    )
    .join('\n');
}
