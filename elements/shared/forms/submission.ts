// A form's submit, however it is caused, first lets each control bring its value up to what it shows.

/**
 * Brings a control's value up to date. `data` is given when the form's entries are made already. While the value
 * cannot be known it returns a promise, of whether a submit that waited for it should go on.
 */
export type CatchUp = (data?: FormData) => Promise<boolean> | undefined;

const catchUps = new WeakMap<Element, CatchUp>();
const patchedForms = new WeakSet<HTMLFormElement>();
/** The newest submit of each form that waits for a value. */
const heldSubmits = new WeakMap<HTMLFormElement, () => void>();
/** How to repeat the submit that a native button is about to make. */
const clickedSubmits = new WeakMap<HTMLFormElement, () => void>();

/** A control that is named `elements` hides the form's own list. */
export function controlsOf(form: HTMLFormElement): Element[] {
  return Array.from(Reflect.get(HTMLFormElement.prototype, 'elements', form));
}

function catchUp(form: HTMLFormElement, data?: FormData): Promise<boolean>[] {
  return controlsOf(form).flatMap((control) => catchUps.get(control)?.(data) ?? []);
}

/** Tells whether a submit has to wait for a value. If so, `submit` is called once that is known. */
export function holdSubmit(form: HTMLFormElement, submit: () => void): boolean {
  const waits = catchUp(form);
  heldSubmits.delete(form);
  if (!waits.length) return false;
  heldSubmits.set(form, submit);
  void Promise.all(waits).then((answers) => {
    if (heldSubmits.get(form) === submit && answers.every(Boolean)) submit();
  });
  return true;
}

/** As `form.requestSubmit`. */
export function requestSubmit(form: HTMLFormElement, submitter?: HTMLElement | null): void {
  const repeat = (): void => requestSubmit(form, submitter?.isConnected ? submitter : null);
  if (!holdSubmit(form, repeat)) HTMLFormElement.prototype.requestSubmit.call(form, submitter);
}

function onClick(event: Event): void {
  const button = event
    .composedPath()
    .find((node) => node instanceof HTMLButtonElement || node instanceof HTMLInputElement);
  const form = button?.form;
  if (!form || !/submit|image/.test(button.type)) return;
  void catchUp(form);
  clickedSubmits.set(form, () => event.defaultPrevented || requestSubmit(form, button));
  setTimeout(() => clickedSubmits.delete(form));
}

/** A control is invalid while its value is unknown, which is all that tells of a native button's attempt. */
function onInvalid(event: Event): void {
  const { form } = event.target as HTMLInputElement;
  const submit = form && clickedSubmits.get(form);
  if (submit && holdSubmit(form, submit)) event.preventDefault();
}

function onSubmit(event: Event): void {
  const { target: form, submitter } = event as SubmitEvent;
  if (!(form instanceof HTMLFormElement)) return;
  if (!holdSubmit(form, () => requestSubmit(form, submitter?.isConnected ? submitter : null))) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

function onFormData(event: Event): void {
  void catchUp(event.target as HTMLFormElement, (event as FormDataEvent).formData);
}

/** The first node on the way of a form's events. They do not leave a shadow root. */
export function outermostTarget(form: HTMLFormElement): EventTarget {
  const root = form.getRootNode();
  return (root as Document).defaultView ?? root;
}

/** Has `control` catch up before its form is submitted or read. Call it again when its form or root changes. */
export function catchUpOnSubmit(control: Element & { form: HTMLFormElement | null }, action: CatchUp): void {
  catchUps.set(control, action);
  const { form } = control;
  if (!form?.isConnected) return;
  const listeners = { click: onClick, invalid: onInvalid, submit: onSubmit, formdata: onFormData };
  const root = outermostTarget(form);
  for (const [type, listener] of Object.entries(listeners)) root.addEventListener(type, listener, true);

  // No event comes before the validation that this method starts with.
  const request = form.requestSubmit;
  if (patchedForms.has(form) || typeof request !== 'function') return;
  patchedForms.add(form);
  form.requestSubmit = (submitter) => {
    if (!holdSubmit(form, () => form.requestSubmit(submitter))) request.call(form, submitter);
  };
}
