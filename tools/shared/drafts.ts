// An unfinished binding is read as far as it goes, so that completion works in it.
import { TemplateError, readAttribute, type HandlerAttribute, type Tree } from '../../core/syntax/tree.js';
import type { Text } from './markup.js';

/** The readable start of a faulty binding or handler. Its tree may reach past the end of its text. */
export interface Draft {
  source: Text;
  tree?: Tree;
}

/** The tree, or else the offset at which reading stopped. A handler's grammar takes all that a binding's does. */
function tryToRead(text: string): Tree | number {
  try {
    return (readAttribute('div', 'on-draft', text) as HandlerAttribute<Tree>).expression!;
  } catch (error) {
    if (error instanceof TemplateError) return error.offset ?? 0;
    throw error;
  }
}

function missingClosers(text: string): string {
  const open: string[] = [];
  for (const character of text.replace(/'[^']*'|"[^"]*"/g, '')) {
    if ('([{'.includes(character)) open.unshift(')]}'['([{'.indexOf(character)]);
    else if (character === open[0]) open.shift();
  }
  return open.join('');
}

/** Reads the expression that starts at an offset of a text, and makes up its end. */
export function readDraft({ text, offsets }: Text, start: number): Draft {
  const stop = tryToRead(text.slice(start));
  const end = typeof stop === 'number' ? start + stop : text.length;
  const readable = text.slice(start, end);
  const attempts = ['', '_', ':_', '_:_'].map((rest) =>
    tryToRead(readable + rest + missingClosers(readable)),
  );
  return {
    source: { text: readable, offsets: offsets.slice(start, end + 1) },
    tree: attempts.find((attempt) => typeof attempt === 'object'),
  };
}
