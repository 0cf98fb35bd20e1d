// The half of ElementInternals that makes a custom element a form control.
import { closest, matches } from '../../core/support/dom.js';
import { fillIn, wrap } from './patch.js';

type Callbacks = Partial<Record<`${string}Callback`, (...args: unknown[]) => void>>;

export interface Control {
  readonly element: HTMLElement & Callbacks;
  readonly internals: ElementInternals;
  readonly states: Set<string>;
  value: File | string | FormData | null;
  flags: ValidityStateFlags;
  message: string;
  /** What its callbacks have last been told. */
  told: { form: HTMLFormElement | null; isDisabled: boolean };
}

const FLAGS =
  'valueMissing typeMismatch patternMismatch tooLong tooShort rangeUnderflow rangeOverflow stepMismatch badInput customError'.split(
    ' ',
  );

/** By element, and by its internals. */
export const controls = new WeakMap<object, Control>();

export function isCustomControl(element: Element): boolean {
  return !!(element.constructor as { formAssociated?: boolean }).formAssociated;
}

export function formOf(element: Element): HTMLFormElement | null {
  const id = element.getAttribute('form');
  const root = element.getRootNode() as Partial<Document>;
  const form = id === null ? closest(element, 'form') : root.getElementById?.(id);
  return form instanceof HTMLFormElement ? form : null;
}

export function isDisabled(element: Element): boolean {
  for (let inner: Element = element, outer; (outer = inner.parentElement); inner = outer) {
    const isInLegend = inner === [...outer.childNodes].find(({ nodeName }) => nodeName === 'LEGEND');
    if (matches(outer, 'fieldset[disabled]') && !isInLegend) return true;
  }
  return element.hasAttribute('disabled');
}

function tellOfChanges(element: Element): void {
  const control = isCustomControl(element) && controls.get(element);
  if (!control) return;
  const { told } = control;
  control.told = { form: formOf(element), isDisabled: isDisabled(element) };
  if (told.form !== control.told.form) control.element.formAssociatedCallback?.(control.told.form);
  if (told.isDisabled !== control.told.isDisabled)
    control.element.formDisabledCallback?.(control.told.isDisabled);
}

function addFormCallbacks(): void {
  const tellAll = (element: Element): void => {
    for (const each of element.localName === 'fieldset' ? element.querySelectorAll('*') : [element])
      tellOfChanges(each);
  };
  for (const name of ['setAttribute', 'removeAttribute', 'toggleAttribute'] as const) {
    wrap(
      Element.prototype,
      name,
      (change) =>
        function (this: Element, ...args: [string, never]) {
          const result = change.apply(this, args);
          if (args[0] === 'disabled' || args[0] === 'form') tellAll(this);
          return result;
        },
    );
  }
  Object.defineProperty(HTMLFieldSetElement.prototype, 'disabled', {
    set(this: HTMLFieldSetElement, value: boolean) {
      this.toggleAttribute('disabled', !!value);
    },
  });

  // The registry reads a class's callbacks once, so the class itself can stay as it is.
  wrap(
    CustomElementRegistry.prototype,
    'define',
    (define) =>
      function (tag: string, Class: CustomElementConstructor, options?: ElementDefinitionOptions) {
        if (!(Class as { formAssociated?: boolean })?.formAssociated)
          return define.call(this, tag, Class, options);
        const prototype = Class.prototype as Callbacks;
        const own = Object.getOwnPropertyDescriptor(prototype, 'connectedCallback');
        wrap(
          prototype,
          'connectedCallback',
          (connected) =>
            function (this: HTMLElement) {
              connected?.call(this);
              tellOfChanges(this);
            },
        );
        try {
          define.call(this, tag, Class, options);
        } finally {
          if (own) Object.defineProperty(prototype, 'connectedCallback', own);
          else delete prototype.connectedCallback;
        }
      },
  );
}

/** Before version 27, jsdom throws when an element sets its role this way. */
function storeAriaPlainly(): void {
  for (const name of Object.getOwnPropertyNames(ElementInternals.prototype)) {
    if (/^(role$|aria)/.test(name))
      Object.defineProperty(ElementInternals.prototype, name, { value: null, writable: true });
  }
}

export function addInternals(): void {
  storeAriaPlainly();
  wrap(
    HTMLElement.prototype,
    'attachInternals',
    (attach) =>
      function (this: Control['element']) {
        const internals = attach.call(this);
        const told = { form: null, isDisabled: false };
        const control = {
          element: this,
          internals,
          states: new Set<string>(),
          value: null,
          flags: {},
          message: '',
          told,
        };
        controls.set(this, control).set(internals, control);
        return internals;
      },
  );

  const controlOf = (internals: object): Control => controls.get(internals)!;
  function checkValidity(this: ElementInternals): boolean {
    if (!this.willValidate || this.validity.valid) return true;
    controlOf(this).element.dispatchEvent(new Event('invalid', { cancelable: true }));
    return false;
  }
  fillIn(ElementInternals.prototype, {
    get form() {
      return formOf(controlOf(this).element);
    },
    get states() {
      return controlOf(this).states;
    },
    get willValidate() {
      const { element } = controlOf(this);
      return !isDisabled(element) && !element.hasAttribute('readonly');
    },
    get validity() {
      const { flags } = controlOf(this);
      const entries = FLAGS.map((name) => [name, !!flags[name as keyof ValidityStateFlags]]);
      return { ...Object.fromEntries(entries), valid: entries.every(([, isSet]) => !isSet) };
    },
    get validationMessage() {
      return (this as ElementInternals).validity.valid ? '' : controlOf(this).message;
    },
    setValidity(flags: ValidityStateFlags = {}, message = '') {
      const copy = Object.fromEntries(FLAGS.map((name) => [name, flags[name as keyof ValidityStateFlags]]));
      Object.assign(controlOf(this), { flags: copy, message });
    },
    setFormValue(value: Control['value']) {
      controlOf(this).value = value ?? null;
    },
    checkValidity,
    reportValidity: checkValidity,
  });

  addFormCallbacks();
}
