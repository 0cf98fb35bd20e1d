// Walks a template, and writes the code for each of its nodes.
import type { TemplateElement, TemplateNode } from '../../shared/read-template.js';
import { reportAttributeHabit, reportElementHabits, reportTextHabits } from '../rules/habits.js';
import { isStyleHook, whyNoTag } from '../rules/tags.js';
import { writeBoundAttribute, writeDrafts, writeTextAttribute, writeTextHoles } from './bindings.js';
import type { Context, Target } from './context.js';
import { writeHandler } from './handlers.js';
import { writeNamedValue } from './named-values.js';
import { openCase, openTemplate } from './scopes.js';

function writeAttributes(context: Context, target: Target, attributes: TemplateElement['attributes']): void {
  for (const attribute of attributes) {
    const { name, binding, drafts, isFaulty } = attribute;
    if (name.startsWith('on-')) writeHandler(context, target, attribute);
    else if (isFaulty) writeDrafts(context, drafts);
    else if (!binding) writeTextAttribute(context, target, attribute);
    else if (binding.kind !== 'event') writeBoundAttribute(context, target, attribute, binding);
  }
  for (const attribute of attributes)
    if (!attribute.binding && !attribute.isFaulty) writeNamedValue(context, target, attribute);
}

function writeElement(context: Context, element: TemplateElement, parent?: Target): void {
  const { code, project, references, file } = context;
  const tag = project.tags.find(element.tag, file, element.isSvgOrMath);
  const target: Target = {
    element,
    parent,
    tag,
    type: references.element(element.tag, tag),
    bound: new Map(),
  };
  const isExplained = reportElementHabits(context, target);
  const isOfSvg =
    element.isSvgOrMath && !element.children.some((child) => 'tag' in child && child.tag === 'template');
  const problem =
    !tag && !isOfSvg && !isExplained && !isStyleHook(context, element) && whyNoTag(context, element.tag);
  if (problem) context.report(element.tagSpan, problem);
  if (tag?.Class) code.tags.push({ place: context.place(element.tagSpan), Class: tag.Class.node });

  const isCase = parent?.element.tag === 'dom-switch';
  if (isCase) openCase(context, parent, element);
  writeAttributes(
    context,
    target,
    element.attributes.filter((attribute) => !reportAttributeHabit(context, target, attribute)),
  );
  if (element.tag === 'template') {
    writeNodes(openTemplate(context, parent, element), element.children);
    code.add('}\n');
  } else writeNodes(context, element.children, target);
  if (isCase) code.add('}\n');
}

export function writeNodes(context: Context, nodes: TemplateNode[], parent?: Target): void {
  for (const node of nodes) {
    if ('tag' in node) writeElement(context, node, parent);
    else {
      writeTextHoles(context, node, node.holes);
      writeDrafts(context, node.drafts);
      reportTextHabits(context, node, parent);
    }
  }
}
