// The code for one class: a hidden method, which reaches its private members and its type parameters.
import { selfClosedTags } from '../../../core/syntax/habits.js';
import { readTemplate } from '../../shared/read-template.js';
import { ts } from '../../shared/typescript.js';
import { hasModifier, type ElementClass } from '../project/classes.js';
import type { Host, Omission, Project } from '../project/project.js';
import { checkClass } from '../rules/class.js';
import { checkEmits } from '../rules/emits.js';
import { checkIds, findIds } from '../rules/ids.js';
import { checkObservers } from '../rules/observers.js';
import { Code } from './code.js';
import type { Context } from './context.js';
import type { References } from './references.js';
import { writeNodes } from './template.js';

export interface HostCode {
  host: Host;
  code: Code;
  /** Where in the host's file the code goes. */
  position: number;
  omissions: Omission[];
}

/** TypeScript would call a private member unused if only a subclass's template uses it, or one that cannot be read. */
function markPrivateUses(
  { hosts }: Project,
  code: Code,
  { node }: ElementClass,
  hasUnseenUses: boolean,
): void {
  const inheriting = hosts.filter(({ Class }) => Class && Class.chain.indexOf(node) > 0);
  for (const member of node.members) {
    const { Private, Static } = ts.ModifierFlags;
    if (
      !member.name ||
      !ts.isIdentifier(member.name) ||
      !hasModifier(member, Private) ||
      hasModifier(member, Static)
    )
      continue;
    const name = member.name.text;
    if (hasUnseenUses || inheriting.some(({ markup }) => markup?.text.includes(name)))
      code.probe(`(this).${name}`);
  }
}

export function writeHost(project: Project, references: References, host: Host): HostCode {
  const { Class, file, markup } = host;
  const code = new Code();
  const omissions: Omission[] = [];
  let { hasUnseenUses } = host;
  // A computed name of no known value adds no member, so the class keeps its type.
  code.add(Class ? '\n;[0 as any](): void {\n' : '\n;void function (this: any): void {\n');
  code.membersOffset = code.add('(this).').end;
  code.add('constructor;\n');

  if (markup) {
    const { nodes, problems } = readTemplate(markup.text);
    const context: Context = {
      ...{ project, references, omissions, code, file, Class, markup },
      ids: findIds(nodes),
      variables: new Map(),
      hasUnknownNames: !Class,
      isNested: false,
      place: (span) => markup.place(span),
      report: (span, message) => code.report(markup.place(span), message),
    };
    for (const problem of problems) context.report(problem, problem.message);
    for (const { tag, offset } of selfClosedTags(markup.text)) {
      const span = { start: offset + 1, end: offset + 1 + tag.length };
      context.report(span, `<${tag} /> stays open, and holds what follows it. Write <${tag}></${tag}>.`);
    }
    hasUnseenUses ||= problems.length > 0;
    writeNodes(context, nodes);
    if (Class && !markup.gaps.length) checkIds(context, Class);
  }
  if (Class) {
    checkClass(project, code, Class);
    checkObservers(project, code, Class);
    checkEmits(project, references, code, Class);
    markPrivateUses(project, code, Class, !!hasUnseenUses);
  }
  code.add('}\n');
  return { host, code, position: Class ? Class.node.members.end : file.end, omissions };
}
