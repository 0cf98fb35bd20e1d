// What `define` would refuse a tag or a class for.
import { placeOfNode, type Problem } from '../problem.js';
import { isInJavaScript } from '../project/classes.js';
import type { Definition } from '../project/definitions.js';
import { isOptedOut, type Project } from '../project/project.js';

const RESERVED_TAG = /^(annotation-xml|color-profile|font-face(-(src|uri|format|name))?|missing-glyph)$/;

/** The definitions that are sure to have run before this one: those above it, and those of the files it imports. */
function earlierThan(
  { definitions, tags }: Project,
  { call }: Definition,
  isRival: (other: Definition) => boolean,
): Definition | undefined {
  const file = call!.getSourceFile();
  const isAtTopLevel = (other: Definition): boolean =>
    other.call?.parent.parent === other.call?.getSourceFile();
  return definitions.find((other) => {
    if (!other.call || other.call === call || !isRival(other) || !isAtTopLevel(other)) return false;
    const otherFile = other.call.getSourceFile();
    return otherFile === file ? other.call.pos < call!.pos : tags.importsOf(file).includes(otherFile);
  });
}

function whyNotDefinable(project: Project, definition: Definition): string | undefined {
  const { tag, Class, call } = definition;
  const name = Class?.node.name?.text ?? 'the class';
  // In TypeScript that is an ordinary error.
  if (Class && !Class.isGolymer && isInJavaScript(call!) && !Class.type.getStringIndexType())
    return `"${name}" does not extend GolymerElement. Pass a class that does.`;
  if (tag === undefined || !Class) return undefined;
  if (!/^[a-z][^\sA-Z]*-[^\sA-Z]*$/.test(tag))
    return `The tag "${tag}" of ${name} needs a dash and lower case.`;
  if (RESERVED_TAG.test(tag)) return `The browser refuses the tag "${tag}". Choose another.`;

  const isSameClass = (other: Definition): boolean => other.Class?.node === Class.node;
  const isNamed = call!.arguments.length > 1;
  const twin =
    isNamed && earlierThan(project, definition, (other) => isSameClass(other) && other.tag !== tag);
  // The class in a function is a new one at each call.
  if (twin && Class.node.parent === Class.node.getSourceFile())
    return `"${name}" is already <${twin.tag}>. Define a subclass.`;

  const declared = project.tags.declared(tag)?.Class;
  const holder =
    earlierThan(project, definition, (other) => other.tag === tag && !isSameClass(other))?.Class ??
    (declared?.node.getSourceFile().isDeclarationFile && declared.node !== Class.node ? declared : undefined);
  return holder && `"${tag}" is already defined, by the class ${holder.node.name?.text}. Choose another tag.`;
}

export function definitionProblems(project: Project): Problem[] {
  return project.definitions.flatMap((definition) => {
    const file = definition.call?.getSourceFile();
    const message = file && !isOptedOut(file) && whyNotDefinable(project, definition);
    const node = definition.tagNode.getSourceFile() === file ? definition.tagNode : definition.call!;
    return message ? { place: placeOfNode(node), message } : [];
  });
}
