/** A control rule lists this event to hear of the changes that fire none of the control's own. */
export const RESYNC = 'golymer-resync';

/** Makes a control's two-way bindings read it again. */
export function resync(control: Element): void {
  control.dispatchEvent(new Event(RESYNC));
}
