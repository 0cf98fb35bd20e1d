// Decides what becomes of the edits that have arrived: they are applied, kept waiting, or need a reload.
import { definitions } from '../element/definition.js';
import { hotClasses } from './hot-class.js';
import { ClassFault, redefine, type ClassEdit } from './redefine.js';
import { outdatedWatches, renewElements } from './renew.js';

/** What this uses of Vite's `import.meta.hot`. */
export interface Channel {
  send(event: string, data: object): void;
  invalidate(message?: string): void;
}

/** A new version of a module, which has run to its end. */
export interface Update {
  readonly file: string;
  readonly channel: Channel;
  readonly edits: ClassEdit[];
  readonly assignments: (() => void)[];
  applied(): void;
}

export function reload(channel: Channel, file: string, reason: string): void {
  console.info(`[golymer] Reloading the page: ${reason}.`);
  channel.send('golymer:reload', { file, reason });
}

/** Has the server show the error in Vite's overlay, at its place in the source. */
export function showFault(channel: Channel, file: string, error: unknown): void {
  const Class = error instanceof ClassFault ? error.Class : undefined;
  channel.send('golymer:fault', {
    file: hotClasses.get(Class!)?.file ?? file,
    className: Class?.name,
    message: (error as Error | undefined)?.message ?? String(error),
  });
}

const STARTS_SOMETHING = /\b(addEventListener|setInterval|watch|observe|subscribe)\(/;
const OTHER_CALLBACKS = /^(adopted|attributeChanged|connectedMove|form[A-Z]\w+)Callback$/;

/** What only the class itself can tell: why its edit cannot be swapped in. */
function findObstacle({ hot, version, changed, removed }: ClassEdit): string | undefined {
  const { name } = hot.Class;
  const touched = [...changed, ...removed];
  const [methods] = hot.version.methods;
  if (!touched.length) return;
  if (!hot.isElement) {
    if (hot.Class.prototype instanceof HTMLElement) return `${name} changed, and it is no golymer element`;
    const field = touched.find(({ role }) => role === 'field' || role === 'assigned');
    return field && `${field.label} changed, and instances of ${name} may exist`;
  }
  const added = [...version.methods[0].keys()].find(
    (key) => !methods.has(key) && OTHER_CALLBACKS.test(String(key)),
  );
  if (added) return `${name} gained ${String(added)}, and the browser reads an element's callbacks only once`;
  const isUnstoppable =
    !methods.has('disconnectedCallback') &&
    STARTS_SOMETHING.test(String(methods.get('connectedCallback')?.value));
  if (isUnstoppable && touched.some((piece) => piece.name === 'connectedCallback')) {
    return `connectedCallback of ${name} changed, and no disconnectedCallback stops what it has started`;
  }
}

/** Gives the reason for a reload, if one is needed. It throws for a faulty class. */
function apply(updates: Update[]): string | undefined {
  const edits = updates.flatMap((update) => update.edits);
  const watches = edits.flatMap(outdatedWatches);
  const planned = new Map([...hotClasses.keys()].map((Class) => [Class, definitions.get(Class)?.plan]));
  const redefined = redefine(
    edits,
    updates.flatMap((update) => update.assignments),
  );
  for (const [Class, { definition }] of redefined) {
    if (planned.has(Class) && !planned.get(Class) !== !definition.plan) {
      return `${(Class as { name: string }).name} gained or lost its template, and with it a shadow root`;
    }
  }
  for (const update of updates) {
    waiting.delete(update.file);
    update.applied();
  }
  for (const stop of watches) stop();
  renewElements(redefined, edits);
}

/** The updates that were faulty, by file. An edit of another file, such as a base class, may yet mend them. */
const waiting = new Map<string, Update>();

export function offer(update: Update): void {
  const { channel, file } = update;
  let reason = update.edits.map(findObstacle).find(Boolean);
  if (!reason) {
    waiting.set(file, update);
    try {
      reason = apply([...waiting.values()]);
    } catch (error) {
      console.error(error instanceof ClassFault ? error.cause : error);
      showFault(channel, file, error);
    }
  }
  if (reason) reload(channel, file, reason);
}
