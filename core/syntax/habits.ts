// What people bring from Lit, Vue, Svelte, Angular, React and Polymer, and what to write here instead.
// The development warnings and the checker share these. Production never loads them.

import { GLOBALS } from './names.js';

type Advice = string | ((name: string) => string);

const CONDITION = 'Write <template is="dom-if" if="[[condition]]">, or <dom-if> with a <template else>.';
const LIST = 'Write <template is="dom-repeat" items="[[list]]" as="item">.';
const TWO_WAY = 'Write value="{{path}}", or checked="{{path}}" on a checkbox.';
const MARKUP = 'Write unsafe-html="[[markup]]".';
const BY_ID = 'Give the element an id, and read it from this.$.';
export const ONE_CLASS = 'Write class:name="[[condition]]" for each class.';
export const ONE_STYLE = 'Write style:property="[[value]]" for each property.';
const TRANSITION = 'Write transition="name" on a dom-if or dom-repeat.';
const ROW_KEY = 'Write key="id" on the dom-repeat, with the name of the property alone.';

/** By an attribute's name in lower case. The first match wins, and its group is passed to the advice. */
const ATTRIBUTES: [pattern: RegExp, advice: Advice][] = [
  [/^(?:v-if|v-else|v-else-if|\*ngif|else-?if)$/, CONDITION],
  [/^(?:v-for|\*ngfor)$/, LIST],
  [/^(?:\[ngswitch]|\*ngswitch\w+)$/, 'Write <dom-switch expr="[[value]]">, with case="…" on its children.'],
  [/^v-show$/, 'Write hidden="[[!condition]]".'],
  [/^(?:v-model.*|\[?\(?ngmodel\)?]?|formcontrolname)$/, TWO_WAY],
  [/^(?:v-html|\[innerhtml]|dangerouslysetinnerhtml)$/, MARKUP],
  [/^v-text$/, 'Write [[text]] between the tags.'],
  [/^v-slot/, 'Write slot="name" on the element itself.'],
  [/^(?:bind:this|#.+)$/, BY_ID],
  [/^(?::|v-bind:)key$/, ROW_KEY],
  [/^(?::class|v-bind:class|\[ngclass])$/, ONE_CLASS],
  [/^(?::style|v-bind:style|\[ngstyle])$/, ONE_STYLE],
  [/^\[((?:class|style)\.[\w-]+).*]$/, (name) => `Write ${name.replace('.', ':')}="[[value]]".`],
  [/^(?:bind:|\[\()([\w-]+)/, (name) => `Write ${name}="{{path}}".`],
  [/^(?:@|v-on:|on:|\((?:ng)?)([^)]+)/, (name) => `Write on-${eventName(name)}="method".`],
  [/^(?:\?|:|v-bind:|\[attr\.|\[)([\w-]+)/, (name) => `Write ${name}="[[value]]".`],
  [/^(?:transition|in|out|animate):/, TRANSITION],
  [/^(?:use:|v-bind$|\{)/, 'Bind each attribute by itself, as name="[[value]]", or do this in a method.'],
];

/** Only on native elements, since a custom element may have a property of that name. */
const NATIVE_ATTRIBUTES: Record<string, string> = {
  classname: 'Write class="…".',
  htmlfor: 'Write for="…".',
  ref: BY_ID,
  key: ROW_KEY,
  routerlink: 'Write href="…": the router follows ordinary links.',
};

const IN_A_GETTER = 'Bind items to a getter that gives the rows to show, in their order.';
const ALL_AT_ONCE = 'Leave it out: rows are stamped at once, and follow their data without help.';

/** By tag and attribute. */
const TAG_ATTRIBUTES: Record<string, Record<string, string>> = {
  'dom-repeat': {
    filter: IN_A_GETTER,
    sort: IN_A_GETTER,
    observe: ALL_AT_ONCE,
    delay: ALL_AT_ONCE,
    'initial-count': ALL_AT_ONCE,
    'target-framerate': ALL_AT_ONCE,
    'items-index-as': 'Write index-as.',
    'track-by': ROW_KEY,
    trackby: ROW_KEY,
  },
  style: {
    include: 'Share styles through static styles = [shared, css`…`].',
    lang: 'Write plain CSS: nothing compiles a template.',
  },
  'md-switch': { checked: 'A switch calls it selected.' },
};

const TAGS: Record<string, string> = {
  'ng-container': 'Leave it out, or write <template is="dom-if"> or <template is="dom-repeat">.',
  'ng-template': 'Write <template> inside a dom-if, dom-repeat or dom-switch.',
  'ng-content': 'Write <slot>.',
  content: 'Write <slot>.',
  component: 'Choose between elements with <dom-switch>.',
  transition: TRANSITION,
  transitiongroup: TRANSITION,
  'transition-group': TRANSITION,
  suspense: 'Write <dom-await>.',
  'router-link': 'Write <a href="…">: the router follows ordinary links.',
  'router-view': 'Write <spa-router>.',
  'router-outlet': 'Write <spa-router>.',
};

const TEXTS: [pattern: RegExp, advice: string][] = [
  [/\{#if\s[^}]*}|@if\s*\(.*\)\s*\{/, CONDITION],
  [/\{#each\s[^}]*}|@for\s*\(.*\)\s*\{/, LIST],
  [/\{#await\s[^}]*}/, 'Write <dom-await promise="[[promise]]">.'],
  [/\{@html\s[^}]*}/, MARKUP],
];

/** Polymer's gestures, which nothing fires here. */
const GESTURES: Record<string, string> = {
  tap: 'click',
  down: 'pointerdown',
  up: 'pointerup',
  track: 'pointermove',
};

/** Methods of every element whose names an author may well have meant for methods of their own. */
export const EFFECTS: Record<string, string> = {
  remove: 'removes the host from the page',
  append: 'adds a child to the host',
  prepend: 'adds a child to the host',
  before: 'adds a node beside the host',
  after: 'adds a node beside the host',
  click: 'clicks the host',
  update: "is Lit's own hook",
};

/** Properties of native elements that people take for attributes. */
export const NATIVE_PROPERTIES =
  'textContent innerText scrollTop scrollLeft srcObject valueAsNumber valueAsDate selectedIndex currentTime playbackRate tabIndex readOnly maxLength minLength className'.split(
    ' ',
  );

/** Where text is quoted, or is another language. */
export const VERBATIM = 'code, pre, kbd, samp, textarea, script, style';

/** `{name}` and `${this.name}`. */
export const SINGLE_BRACES = /\$?\{\s*(?:this\.)?(([a-zA-Z_]\w*)[\w.]*(?:\([^)]*\))?)\s*}/g;

function lookUp<Value>(table: Record<string, Value> | undefined, key: string): Value | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

function eventName(written: string): string {
  return written
    .replace('|preventdefault', '.prevent')
    .replace('|stoppropagation', '.stop')
    .replaceAll('|', '.');
}

/** What to write in place of an attribute that means something elsewhere and nothing here. */
export function attributeHabit(tag: string, attribute: string): string | undefined {
  const name = attribute.toLowerCase();
  for (const [pattern, advice] of ATTRIBUTES) {
    const match = pattern.exec(name);
    if (match) return typeof advice === 'string' ? advice : advice(match[1]);
  }
  return (
    lookUp(lookUp(TAG_ATTRIBUTES, tag), name) ??
    (tag.includes('-') ? undefined : lookUp(NATIVE_ATTRIBUTES, name))
  );
}

/** What to write in place of a tag of another framework. Ask only about tags that are not defined. */
export function tagHabit(tag: string): string | undefined {
  return tag.startsWith('svelte:') ? 'Do this in the class.' : lookUp(TAGS, tag);
}

/** The first block of another template language in a text, and what to write in its place. */
export function textHabit(text: string): [written: string, advice: string] | undefined {
  for (const [pattern, advice] of TEXTS) {
    const written = pattern.exec(text)?.[0];
    if (written) return [written, advice];
  }
}

/** What to write in place of an event that native and md-* elements never fire. */
export function eventHabit(event: string): string | undefined {
  const native = lookUp(GESTURES, event) ?? (/^double-?click$/i.test(event) ? 'dblclick' : undefined);
  return native && `Write on-${native}.`;
}

const VOID_TAG = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;

/** The tags written as `<x-y />`, which HTML leaves open, so that what follows ends up inside them. */
export function selfClosedTags(markup: string): { tag: string; offset: number }[] {
  const skipped = /<!--[^]*?-->|\[\[[^]*?]]|{{[^]*?}}|<(svg|math|script|style)\b(?:[^>]*\/>|[^]*?<\/\1>)/;
  const startTag = /<([a-z][^\s/>]*)(?:"[^"]*"|'[^']*'|[^>"'])*>/;
  const matches = [...markup.matchAll(new RegExp(`${skipped.source}|${startTag.source}`, 'gi'))];
  return matches.flatMap(({ 0: text, 2: tag, index: offset }) => {
    const swallows = tag && text.endsWith('/>') && !/^\s*(<\/|$)/.test(markup.slice(offset + text.length));
    return swallows && !VOID_TAG.test(tag) ? [{ tag, offset }] : [];
  });
}

/** What to write in place of a name that is neither a variable nor a member, but means something elsewhere. */
export function nameHabit(name: string): string | undefined {
  if (/^(event|e|ev|evt)$/.test(name)) return 'In a handler, the event is $event.';
  if (name === '$event') return 'Only a handler has $event.';
  if (name === '$index') return "A row's position is index.";
  if (/^(\$props|\$data)$/.test(name)) return "Name the host's fields directly.";
  if (name === '$refs') return 'Elements with an id are in $.';
  if (name === '$emit') return 'Write emit(type, detail).';
  if (
    /^(window|globalThis|document|console|location|history|navigator|localStorage|alert|confirm|fetch|setTimeout|Date|Intl|Object|Array|parseInt|parseFloat|isNaN|NaN|Infinity)$/.test(
      name,
    )
  )
    return `The only globals are ${GLOBALS.join(', ')}. Move this into a method.`;
}
