import { isArray, isObject } from '../support/objects.js';
import { toText } from '../support/text.js';
import { keepCaret } from './caret.js';

/** How a binding reads and writes one piece of a control's state. */
export interface ControlRule<E extends Element = Element> {
  /** After each of these, fired at the control itself, the state is read. */
  events: readonly string[];
  /** The control's state, given what the path holds now. Undefined leaves the path as it is. */
  read(control: E, model: unknown): unknown;
  /** Shows a value that differs from the one last read or written. */
  write(control: E, value: unknown): void;
  /** Write again when the control's descendants, such as options, arrive or change. */
  followsChildren?: boolean;
  /** Choosing one control silently clears the others of the same name. */
  exclusive?: boolean;
}

const rules = new Map<string, ControlRule>();

/** Gives `name="{{path}}"` on a tag its rule. Call it before a template with that binding is first stamped. */
export function registerControl<E extends Element>(tag: string, name: string, rule: ControlRule<E>): void {
  rules.set(`${tag} ${name}`, rule);
}

/** The rule registered for a tag and a binding name. */
export function controlRule(tag: string, name: string): ControlRule | undefined {
  return rules.get(`${tag} ${name}`);
}

/** What each option, radio or checkbox has as its bound value, which the DOM keeps as text. */
export const boundValues = new WeakMap<Node, unknown>();

type Choice = HTMLInputElement | HTMLOptionElement;

function valueOf(choice: Choice): unknown {
  const bound = boundValues.get(choice);
  return isObject(bound) ? bound : choice.value;
}

/** Objects match by identity, and all else as text. */
function isChosen(model: unknown, value: unknown): boolean {
  if (isArray(model)) return model.some((item) => isChosen(item, value));
  return model != null && (isObject(model) ? model : toText(model)) === value;
}

const textRule: ControlRule<HTMLInputElement> = {
  events: ['input', 'change'],
  read: ({ type, value }) => (type === 'number' || type === 'range' ? (value ? +value : null) : value),
  write(control, value) {
    const text = toText(value);
    // Writing an equal value would still move the caret; a checkbox's "on" is only a fallback.
    if (control.value === text && text !== 'on') return;
    const restoreCaret = keepCaret(control);
    control.value = text;
    restoreCaret();
  },
};
registerControl('input', 'value', textRule);
registerControl('textarea', 'value', textRule);

registerControl<HTMLInputElement>('input', 'files', {
  events: ['input', 'change'],
  read: ({ files }) => (files ? [...files] : undefined),
  write(control, model) {
    const files = [...((model ?? []) as File[])];
    if (!files.length) control.value = '';
    else if (
      files.length !== control.files!.length ||
      files.some((file, index) => file !== control.files![index])
    ) {
      // The only way to make a FileList.
      const transfer = new DataTransfer();
      for (const file of files) transfer.items.add(file);
      control.files = transfer.files;
    }
  },
});

registerControl<HTMLInputElement>('input', 'checked', {
  events: ['change'],
  exclusive: true,
  read: (control) => control.checked,
  write: (control, value) => (control.checked = !!value),
});

registerControl<HTMLInputElement>('input', 'group', {
  events: ['change'],
  exclusive: true,
  read(control, model) {
    const { type, checked } = control;
    const value = valueOf(control);
    const wasChosen = isChosen(model, value);
    if (type !== 'checkbox') return checked ? value : wasChosen ? null : undefined;
    const chosen: unknown[] = isArray(model) ? model : [];
    if (checked !== wasChosen)
      return checked ? [...chosen, value] : chosen.filter((item) => !isChosen(item, value));
    return model ? undefined : chosen;
  },
  write: (control, model) => (control.checked = isChosen(model, valueOf(control))),
});

registerControl<HTMLSelectElement>('select', 'value', {
  events: ['input', 'change'],
  followsChildren: true,
  read(select) {
    const chosen = [...select.selectedOptions].map(valueOf);
    if (select.length) return select.multiple ? chosen : (chosen[0] ?? '');
  },
  write(select, model) {
    const options = [...select.options];
    if (select.multiple) for (const option of options) option.selected = isChosen(model, valueOf(option));
    else select.selectedIndex = options.findIndex((option) => isChosen(model ?? '', valueOf(option)));
  },
});
