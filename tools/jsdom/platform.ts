// Small things that belong to no larger subject.
import { deserialize, serialize } from 'node:v8';
import { fillIn } from './patch.js';

function reportError(error: unknown): void {
  const message = (error as Error | undefined)?.message ?? String(error);
  if (window.dispatchEvent(new ErrorEvent('error', { error, message, cancelable: true })))
    console.error(error);
}

type EventClass = new (type: string, init?: EventInit) => Event;

/** A class of events that have these further properties. */
export function eventWith(defaults: object, Base: EventClass = Event): EventClass {
  return class extends Base {
    constructor(type: string, init: EventInit = {}) {
      super(type, init);
      for (const [name, value] of Object.entries(defaults))
        Reflect.set(this, name, Reflect.get(init, name) ?? value);
    }
  };
}

/** An animation that has finished by the next microtask. */
class InstantAnimation extends EventTarget {
  playState = 'finished';
  currentTime = 0;
  onfinish: ((event: Event) => void) | null = null;
  readonly ready = Promise.resolve(this);
  readonly finished = Promise.resolve().then(() => {
    const event = new Event('finish');
    this.onfinish?.(event);
    this.dispatchEvent(event);
    return this;
  });

  cancel(): void {}
  finish(): void {}
  play(): void {}
  pause(): void {}
  reverse(): void {}
  commitStyles(): void {}
}

export function addPlatform(): void {
  fillIn(globalThis, {
    reportError,
    structuredClone: (value: unknown): unknown => deserialize(serialize(value)),
    requestAnimationFrame: (callback: FrameRequestCallback) =>
      setTimeout(() => callback(performance.now()), 16),
    cancelAnimationFrame: (id: number) => clearTimeout(id),
    Animation: InstantAnimation,
    AnimationEvent: eventWith({ animationName: '', elapsedTime: 0, pseudoElement: '' }),
    FormDataEvent: eventWith({ formData: null }),
    PointerEvent: eventWith({ pointerId: 0, pointerType: '', isPrimary: false }, MouseEvent),
    ToggleEvent: eventWith({ oldState: '', newState: '' }),
  });
  const captures = new WeakMap<Element, number>();
  fillIn(Element.prototype, {
    animate: () => new InstantAnimation(),
    getAnimations: () => [],
    setPointerCapture(id: number) {
      captures.set(this, id);
    },
    releasePointerCapture() {
      captures.delete(this);
    },
    hasPointerCapture(id: number) {
      return captures.has(this) && captures.get(this) === id;
    },
  });
  for (const { prototype } of [Document, ShadowRoot]) fillIn(prototype, { getAnimations: () => [] });
  fillIn(HTMLInputElement.prototype, { showPicker() {} });
}
