import { internals } from '@material/web/labs/behaviors/element-internals.js';
import { MdSlider } from '@material/web/slider/slider.js';
import { registerControl } from '../../core/index.js';
import { followFieldsets } from './fixes/fieldsets.js';
import { forgetPrivateValues } from './fixes/restoring.js';
import { afterRender } from '../shared/material-hooks.js';

export { MdSlider };

const handles = { value: 'value', 'value-start': 'valueStart', 'value-end': 'valueEnd' } as const;
type Handle = (typeof handles)[keyof typeof handles];

/** The model's values of each bound slider, which a later change of its limits may bring into range. */
const wanted = new WeakMap<MdSlider, Map<Handle, unknown>>();

function remember(slider: MdSlider, handle: Handle, value: unknown): void {
  wanted.set(slider, (wanted.get(slider) ?? new Map<Handle, unknown>()).set(handle, value));
}

/** The nearest value that the slider can show, by the rules of the native input inside it. */
function clamp({ min, max, step }: MdSlider, value: unknown): number {
  const input = document.createElement('input');
  Object.assign(input, { type: 'range', min, max, step, value });
  return input.valueAsNumber;
}

function show(slider: MdSlider, handle: Handle, value: unknown): void {
  const shown = (slider[handle] = value == null ? undefined : clamp(slider, value));
  // When an edit is refused before the next render, Lit sees no change and leaves the input as it is.
  const input = slider.shadowRoot?.querySelector<HTMLInputElement>(
    handle === 'valueStart' ? 'input.start' : 'input.end',
  );
  if (input && shown !== undefined && slider.range === (handle !== 'value')) input.valueAsNumber = shown;
}

for (const [name, handle] of Object.entries(handles)) {
  registerControl<MdSlider>('md-slider', name, {
    events: ['input', 'change'],
    read(slider, model) {
      const value = slider[handle];
      if (value === undefined) return undefined;
      remember(slider, handle, value);
      return typeof model === 'string' ? String(value) : value;
    },
    write(slider, value) {
      remember(slider, handle, value);
      show(slider, handle, value);
    },
  });
}

afterRender(MdSlider, (slider, changes) => {
  // The start handle is first anyway, and accessibility checks reject its positive tabindex.
  slider.shadowRoot?.querySelector('input.start')?.setAttribute('tabindex', '0');
  if (!['min', 'max', 'step'].some((limit) => changes.has(limit))) return;
  wanted.get(slider)?.forEach((value, handle) => value != null && show(slider, handle, value));
});

// Material Web gives the slider no validity, so `custom-error` would do nothing on it.
Object.assign(MdSlider.prototype, {
  setCustomValidity(this: MdSlider, message: string): void {
    const anchor = this.shadowRoot?.querySelector<HTMLElement>('input.end') ?? undefined;
    this[internals].setValidity({ customError: !!message }, message, anchor);
  },
});

followFieldsets(MdSlider);
forgetPrivateValues(MdSlider);
