// A form counts its custom controls in: its elements, its data, its validity and its reset.
import { controls, formOf, isCustomControl, isDisabled, type Control } from './internals.js';
import { hearEverywhere, wrap } from './patch.js';

type Entry = [name: string, value: FormDataEntryValue];

const customControlsOf = (form: HTMLFormElement): Control[] =>
  [...form.elements].flatMap((element) => controls.get(element) ?? []);

function addElements(): void {
  const nativeElements = Object.getOwnPropertyDescriptor(HTMLFormElement.prototype, 'elements')!.get!;
  Object.defineProperty(HTMLFormElement.prototype, 'elements', {
    get(this: HTMLFormElement) {
      const native = nativeElements.call(this) as HTMLFormControlsCollection;
      const known = new Set<Element>(native);
      const all = [...(this.getRootNode() as ParentNode).querySelectorAll('*')].filter(
        (element) => known.has(element) || (isCustomControl(element) && formOf(element) === this),
      );
      if (all.length === native.length) return native;
      const namedItem = (name: string): unknown =>
        native.namedItem(name) ??
        all.find((element) => [element.getAttribute('name'), element.id].includes(name)) ??
        null;
      return new Proxy(Object.assign(all, { namedItem, item: (index: number) => all[index] ?? null }), {
        get: (list, key) =>
          Reflect.get(list, key) ?? (typeof key === 'string' ? (namedItem(key) ?? undefined) : undefined),
      });
    },
  });
}

function entriesOf({ element, value }: Control): Entry[] {
  const name = element.getAttribute('name');
  if (value === null || isDisabled(element)) return [];
  if (typeof value === 'object' && 'entries' in value) return [...value];
  return name ? [[name, value]] : [];
}

function addFormData(): void {
  const NativeFormData = FormData;
  globalThis.FormData = class FormData extends NativeFormData {
    constructor(form?: HTMLFormElement, submitter?: HTMLElement | null) {
      super();
      if (form === undefined) return;
      const native: Entry[] = [...new NativeFormData(form, submitter ?? undefined)];
      // jsdom's entries are in the order of their controls, so the others can be merged in.
      for (const element of form.elements) {
        const control = controls.get(element);
        const count = native.findIndex(([name]) => name !== element.getAttribute('name'));
        const entries = control ? entriesOf(control) : native.splice(0, count < 0 ? native.length : count);
        for (const entry of entries) this.append(...entry);
      }
      for (const entry of native) this.append(...entry);
      form.dispatchEvent(new FormDataEvent('formdata', { formData: this, bubbles: true }));
    }

    static override [Symbol.hasInstance](value: unknown): boolean {
      return value instanceof NativeFormData;
    }
  };
}

function addValidation(): void {
  const areValid = (form: HTMLFormElement): boolean =>
    customControlsOf(form)
      .map(({ internals }) => internals.checkValidity())
      .every(Boolean);
  for (const name of ['checkValidity', 'reportValidity'] as const) {
    wrap(
      HTMLFormElement.prototype,
      name,
      (check) =>
        function (this: HTMLFormElement) {
          return [check.call(this), areValid(this)].every(Boolean);
        },
    );
  }
  hearEverywhere('submit', (event) => {
    const form = event.target;
    const isChecked = event.isTrusted && form instanceof HTMLFormElement && !form.noValidate;
    if (!isChecked || (event as SubmitEvent).submitter?.hasAttribute('formnovalidate') || areValid(form))
      return;
    event.preventDefault();
    event.stopImmediatePropagation();
  });
}

function addReset(): void {
  let pending: Event | undefined;
  const finish = (form: HTMLFormElement): void => {
    const isDue = pending && !pending.defaultPrevented;
    pending = undefined;
    if (isDue) for (const { element } of customControlsOf(form)) element.formResetCallback?.();
  };
  // A reset button does not go through the method.
  hearEverywhere('reset', (event) => {
    const form = event.target;
    if (!event.isTrusted || !(form instanceof HTMLFormElement)) return;
    pending = event;
    queueMicrotask(() => finish(form));
  });
  wrap(
    HTMLFormElement.prototype,
    'reset',
    (reset) =>
      function (this: HTMLFormElement) {
        reset.call(this);
        finish(this);
      },
  );
}

export function addForms(): void {
  addElements();
  addFormData();
  addValidation();
  addReset();
}
