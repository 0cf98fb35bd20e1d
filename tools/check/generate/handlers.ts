// The code for `on-event="…"`.
import { isPath, type HandlerAttribute, type Tree } from '../../../core/syntax/tree.js';
import { childElements, type TemplateAttribute } from '../../shared/read-template.js';
import { whyNotStatement } from '../rules/binding-habits.js';
import { findEvent, whyNoEvent, whyNotHandler } from '../rules/events.js';
import { valueOfType } from './code.js';
import { writeDrafts } from './bindings.js';
import type { Context, Target } from './context.js';
import { writerFor } from './expressions.js';

/** An event's target is the element itself, unless there is something inside it. */
function declareEvent({ code }: Context, { element, type }: Target, event: string): void {
  const isLeaf = element.tag === 'select' || !(childElements(element).length || element.tag === 'slot');
  const ends = `{ target: ${isLeaf ? type : 'any'}; currentTarget: ${type} }`;
  code.add(`const $event = ${valueOfType(event === 'any' ? event : `${event} & ${ends}`)};\n`);
}

export function writeHandler(context: Context, target: Target, attribute: TemplateAttribute): void {
  const { code } = context;
  const [name] = attribute.name.slice('on-'.length).split('.');
  const event = findEvent(context, target, name);
  const start = attribute.nameSpan.start + 'on-'.length;
  const nameSpan = { start, end: start + name.length };
  const problem = !event && !attribute.isFaulty && whyNoEvent(context, target, name);
  if (problem) context.report(nameSpan, problem);

  code.aside(() => {
    const eventRange = code.probe(valueOfType(event?.type ?? 'any'));
    if (event?.property) {
      code.add(`${valueOfType(target.type)}.`);
      code.mark(
        { kind: 'name', place: context.place(nameSpan), rename: false, isQuiet: true },
        event.property,
      );
      code.add(';\n');
    }
    declareEvent(context, target, event?.type ?? 'any');
    writeDrafts(context, attribute.drafts);
    const sequence = (attribute.binding as HandlerAttribute<Tree> | undefined)?.expression;
    if (sequence?.type !== 'sequence') return;

    const writer = writerFor(context, attribute.value);
    for (const statement of sequence.statements) {
      const place = writer.place(statement);
      const habit = whyNotStatement(context, statement);
      if (habit) {
        code.report(place, habit);
        code.quietly(() => code.constant(() => writer.write(statement)));
        continue;
      }
      code.constant(() => {
        const range = writer.write(statement);
        if (!isPath(statement)) return;
        const written = attribute.value.text.slice(statement.start, statement.end);
        code.check(place, ({ checker, at }) =>
          whyNotHandler(checker, written, at(range), {
            name,
            type: at(eventRange),
            isNative: !!event?.isNative,
          }),
        );
      });
    }
  });
}
