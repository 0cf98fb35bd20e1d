import { isArray } from '../support/objects.js';
import { toText } from '../support/text.js';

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

/** Controls hold text, while the model may hold numbers. */
function isChosen(model: unknown, value: string): boolean {
  return isArray(model)
    ? model.some((item) => isChosen(item, value))
    : model != null && toText(model) === value;
}

const textRule: ControlRule<HTMLInputElement> = {
  events: ['input', 'change'],
  read: ({ type, value }) => (type === 'number' || type === 'range' ? (value ? +value : null) : value),
  write(control, value) {
    const text = toText(value);
    // Writing an equal value would still move the caret; a checkbox's "on" is only a fallback.
    if (control.value !== text || text === 'on') control.value = text;
  },
};
registerControl('input', 'value', textRule);
registerControl('textarea', 'value', textRule);

registerControl<HTMLInputElement>('input', 'checked', {
  events: ['change'],
  exclusive: true,
  read: (control) => control.checked,
  write: (control, value) => (control.checked = !!value),
});

registerControl<HTMLInputElement>('input', 'group', {
  events: ['change'],
  exclusive: true,
  read({ type, checked, value }, model) {
    const wasChosen = isChosen(model, value);
    if (type !== 'checkbox') return checked ? value : wasChosen ? null : undefined;
    const chosen: unknown[] = isArray(model) ? model : [];
    if (checked !== wasChosen)
      return checked ? [...chosen, value] : chosen.filter((item) => !isChosen(item, value));
    return model ? undefined : chosen;
  },
  write: (control, model) => (control.checked = isChosen(model, control.value)),
});

registerControl<HTMLSelectElement>('select', 'value', {
  events: ['input', 'change'],
  followsChildren: true,
  read(select) {
    if (select.length)
      return select.multiple ? [...select.selectedOptions].map((option) => option.value) : select.value;
  },
  write(select, model) {
    if (!select.multiple) select.value = toText(model);
    else for (const option of select.options) option.selected = isChosen(model, option.value);
  },
});
