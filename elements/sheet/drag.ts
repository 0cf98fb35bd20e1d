/** A drag shorter than this is a click. */
const slop = 6;
/** Only the last stretch of a drag tells how fast it ended. */
const speedWindow = 100;

export interface DragTarget {
  /** Presses on these always drag. */
  readonly grips: Element[];
  /** A finger drags from here too, where it has nothing to scroll. */
  readonly content: HTMLElement;
  readonly canGrow: () => boolean;
  onStart(): void;
  /** `distance` is in pixels, downwards from the start. */
  onMove(distance: number): void;
  /** `speed` is in pixels a millisecond, downwards. A drag that the browser breaks off ends where it began. */
  onEnd(distance: number, speed: number): void;
}

/** One press, from its start to its end. */
class Gesture {
  isDragging = false;
  #trail: { y: number; time: number }[] = [];

  constructor(
    private readonly target: DragTarget,
    readonly startY: number,
  ) {}

  move(y: number, time: number): void {
    if (!this.isDragging) {
      if (Math.abs(y - this.startY) < slop) return;
      this.isDragging = true;
      this.target.onStart();
    }
    this.#trail.push({ y, time });
    this.target.onMove(y - this.startY);
  }

  end(time: number): void {
    if (!this.isDragging) return;
    const last = this.#trail.at(-1)!;
    const first = this.#trail.find((point) => time - point.time <= speedWindow) ?? last;
    this.target.onEnd(last.y - this.startY, (last.y - first.y) / Math.max(16, time - first.time));
  }

  cancel(): void {
    if (this.isDragging) this.target.onEnd(0, 0);
  }
}

function dragByGrip(target: DragTarget, press: PointerEvent): void {
  if (!press.isPrimary || press.button) return;
  const gesture = new Gesture(target, press.clientY);
  const listening = new AbortController();
  const view = target.content.ownerDocument.defaultView!;
  const on = (
    type: 'pointermove' | 'pointerup' | 'pointercancel',
    listener: (event: PointerEvent) => void,
  ): void =>
    view.addEventListener(type, (event) => event.pointerId === press.pointerId && listener(event), {
      capture: true,
      signal: listening.signal,
    });
  on('pointermove', ({ clientY, timeStamp }) => gesture.move(clientY, timeStamp));
  on('pointerup', ({ timeStamp }) => {
    listening.abort();
    if (gesture.isDragging) swallowClick(view);
    gesture.end(timeStamp);
  });
  on('pointercancel', () => {
    listening.abort();
    gesture.cancel();
  });
}

/** A mouse drag ends in a click, in the same task. */
function swallowClick(view: Window): void {
  const stop = (event: Event): void => event.stopPropagation();
  view.addEventListener('click', stop, true);
  setTimeout(() => view.removeEventListener('click', stop, true));
}

/** Pointer events end when the browser starts to scroll, so only touch events can choose between the two. */
function dragByContent(target: DragTarget): void {
  const { content } = target;
  let gesture: Gesture | undefined;
  let startX = 0;
  let isScrolled = false;
  const onStart = (event: TouchEvent): void => {
    gesture?.cancel();
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(content) + 1).filter((node) => node instanceof Element);
    const isOwnGesture = inside.some((element) => getComputedStyle(element).touchAction === 'none');
    const [{ clientX, clientY }] = event.touches;
    gesture = event.touches.length > 1 || isOwnGesture ? undefined : new Gesture(target, clientY);
    startX = clientX;
    isScrolled = inside.some((element) => element.scrollTop > 0);
  };
  const onMove = (event: TouchEvent): void => {
    if (!gesture) return;
    const [{ clientX, clientY }] = event.touches;
    const distance = clientY - gesture.startY;
    const isForSheet = distance > 0 ? !isScrolled : target.canGrow();
    const isVertical = Math.abs(distance) >= Math.abs(clientX - startX);
    if (!gesture.isDragging && !(isForSheet && isVertical && event.cancelable)) {
      gesture = undefined;
      return;
    }
    event.preventDefault();
    gesture.move(clientY, event.timeStamp);
  };
  content.addEventListener('touchstart', onStart, { passive: true });
  content.addEventListener('touchmove', onMove, { passive: false });
  for (const type of ['touchend', 'touchcancel']) {
    content.addEventListener(type, ({ timeStamp }) => {
      if (type === 'touchend') gesture?.end(timeStamp);
      else gesture?.cancel();
      gesture = undefined;
    });
  }
}

/** Reports vertical drags by mouse, pen or finger. */
export function listenForDrags(target: DragTarget): void {
  for (const grip of target.grips)
    grip.addEventListener('pointerdown', (event) => dragByGrip(target, event as PointerEvent));
  dragByContent(target);
}
