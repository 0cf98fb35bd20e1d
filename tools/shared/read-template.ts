// A template with its bindings read by the run time's own grammar, and the faults that its text alone shows.
import { GrammarError } from '../../core/syntax/errors.js';
import { TemplateError, readAttribute, readText } from '../../core/syntax/tree.js';
import type { Attribute, Hole, Tree } from '../../core/syntax/tree.js';
import { readDraft, type Draft } from './drafts.js';
import { parseMarkup, spanIn } from './markup.js';
import type { MarkupAttribute, MarkupElement, MarkupNode, Span, Text } from './markup.js';

export interface TemplateProblem extends Span {
  message: string;
}

export interface TemplateAttribute extends MarkupAttribute {
  /** Absent from plain text, and from a faulty attribute. */
  binding?: Attribute<Tree>;
  isFaulty: boolean;
  drafts: Draft[];
}

export interface TemplateElement extends Omit<MarkupElement, 'attributes' | 'children'> {
  attributes: TemplateAttribute[];
  children: TemplateNode[];
}

export interface TemplateText extends Text {
  holes: Hole<Tree>[];
  drafts: Draft[];
}

export type TemplateNode = TemplateElement | TemplateText;

export interface Template {
  nodes: TemplateNode[];
  /** What `define` would throw for. */
  problems: TemplateProblem[];
}

/** Takes the place of the brackets that open a faulty binding. */
const DISARMED = '\ufdd1\ufdd1';

function draftsIn(value: Text): Draft[] {
  return [...value.text.matchAll(new RegExp(DISARMED, 'g'))].map(({ index }) => readDraft(value, index + 2));
}

/** The place where reading stopped, or the opening brackets of a binding that is never closed. */
function spanOfFault(value: Text, { start, offset = start }: GrammarError, isHandler: boolean): Span {
  const [rest] = value.text.slice(offset).split(/\[\[|{{/, 1);
  const isClosed = isHandler ? !!rest : /]]|}}/.test(rest);
  if (isClosed) return spanIn(value, offset, offset + /^([\w$]+|\S?)/.exec(rest)![0].length);
  return spanIn(value, start, start + value.text.slice(start, offset).trimEnd().length);
}

/** One pass over the markup. */
class Reading {
  problems: TemplateProblem[] = [];
  /** The first binding that the grammar does not take, with the offset of its opening brackets. */
  faultyBinding?: TemplateProblem & { opener: number };

  #attempt<Result>(value: Text, read: () => Result, attribute?: MarkupAttribute): Result | null {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      const { message, offset } = error;
      if (!(error instanceof GrammarError)) {
        this.problems.push({
          message,
          ...(offset === undefined ? attribute!.nameSpan : spanIn(value, offset)),
        });
      } else if (attribute?.name.startsWith('on-')) {
        this.problems.push({ message, ...spanOfFault(value, error, true) });
      } else {
        const opener = value.offsets[error.start];
        this.faultyBinding ??= { message, opener, ...spanOfFault(value, error, false) };
      }
      return null;
    }
  }

  #attribute(tag: string, attribute: MarkupAttribute): TemplateAttribute {
    const { name, value } = attribute;
    const binding = this.#attempt(value, () => readAttribute(tag, name, value.text), attribute);
    const isFaultyHandler =
      binding === null && name.startsWith('on-') && attribute.span.end > attribute.nameSpan.end;
    const drafts = isFaultyHandler ? [readDraft(value, 0)] : draftsIn(value);
    const isFaulty = binding === null || drafts.length > 0;
    return { ...attribute, binding: isFaulty ? undefined : binding, isFaulty, drafts };
  }

  node(node: MarkupNode, parentTag?: string): TemplateNode {
    if (!('tag' in node)) {
      const holes = this.#attempt(node, () => readText(parentTag, node.text)) ?? [];
      return { ...node, holes, drafts: draftsIn(node) };
    }
    const { tag, tagSpan, span } = node;
    const isFromIs = tagSpan.start > span.start + 1;
    if (isFromIs && !/^[a-z][\w.]*-[\w.-]*$/.test(tag))
      this.problems.push({ message: `is="${tag}" is no custom tag. Name one, such as "x-y".`, ...tagSpan });
    return {
      ...node,
      attributes: node.attributes.map((attribute) => this.#attribute(tag, attribute)),
      children: node.children.map((child) => this.node(child, tag)),
    };
  }
}

/** An unclosed binding swallows the tags up to the next one, so the markup is parsed again without it. */
export function readTemplate(markup: string): Template {
  const problems: TemplateProblem[] = [];
  for (;;) {
    const reading = new Reading();
    const nodes = parseMarkup(markup).map((node) => reading.node(node));
    if (!reading.faultyBinding) return { nodes, problems: [...problems, ...reading.problems] };
    const { opener, ...problem } = reading.faultyBinding;
    problems.push(problem);
    if (markup.startsWith(DISARMED, opener)) return { nodes, problems };
    markup = markup.slice(0, opener) + DISARMED + markup.slice(opener + DISARMED.length);
  }
}

/** The faults of syntax in a template. */
export function templateProblems(markup: string): TemplateProblem[] {
  return readTemplate(markup).problems;
}

export function attributeOf(element: TemplateElement, name: string): TemplateAttribute | undefined {
  return element.attributes.find((attribute) => attribute.name === name);
}

/** The value of an attribute that is plain text. */
export function fixedText(element: TemplateElement, name: string): string | undefined {
  const attribute = attributeOf(element, name);
  return attribute && !attribute.binding && !attribute.isFaulty ? attribute.value.text : undefined;
}

export function childElements({ children }: { children: TemplateNode[] }): TemplateElement[] {
  return children.filter((child) => 'tag' in child);
}
