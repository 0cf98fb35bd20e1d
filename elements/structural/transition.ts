import type { View } from '../../core/index.js';

const GLIDE: KeyframeAnimationOptions = { id: 'glide', duration: 250, easing: 'ease', composite: 'add' };

function elementsOf(views: readonly View[]): Element[] {
  return views.flatMap((view) => view.nodes()).filter((node) => node instanceof Element);
}

/** The animations of an element that will come to an end. */
function animationsOf(element: Element): Animation[] {
  // A simulated DOM has none.
  return (element.getAnimations?.() ?? []).filter(
    ({ effect, playState }) => playState === 'running' && effect!.getComputedTiming().endTime !== Infinity,
  );
}

/** Calls `done` when the animations are over, or at once when there are none. */
function after(animations: Animation[], done: () => void): void {
  if (animations.length) void Promise.allSettled(animations.map(({ finished }) => finished)).then(done);
  else done();
}

/** Notes where elements stand. The function returned lets those that have moved since glide from there. */
function prepareGlide(elements: Element[]): () => void {
  const measure = (): DOMRect[] => elements.map((element) => element.getBoundingClientRect());
  const before = measure();
  return () => {
    // A glide under way was measured with its element, and the new one goes on from there.
    for (const animation of elements.flatMap(animationsOf)) if (animation.id === GLIDE.id) animation.cancel();
    measure().forEach(({ x, y, width }, index) => {
      const from = before[index];
      if (width && from.width && (from.x !== x || from.y !== y))
        elements[index].animate({ transform: [`translate(${from.x - x}px,${from.y - y}px)`, 'none'] }, GLIDE);
    });
  };
}

/** One animated change of what an element has stamped. Styles are read for all nodes together, to lay out once. */
export class Transition {
  #name: string;
  #views: () => readonly View[];
  #oldViews: Set<View>;
  #leaving: View[] = [];
  /** Set from the time when the rows are measured until they glide. */
  #glide?: () => void;

  /** @param views Gives the element's views, before the change and after. */
  constructor(name: string, views: () => readonly View[]) {
    this.#name = name;
    this.#views = views;
    this.#oldViews = new Set(views());
    this.#glide = prepareGlide(elementsOf(views()));
  }

  /** Stops a view, whose nodes stay until they have left. */
  leave(view: View): void {
    view.dispose();
    this.#leaving.push(view);
  }

  /** Call it when the new views are in place. */
  start(): void {
    const enterClass = `${this.#name}-enter`;
    const entering = elementsOf(this.#views().filter((view) => !this.#oldViews.has(view)));
    const leaving = elementsOf(this.#leaving);
    for (const element of entering) element.classList.add(enterClass);
    // Without its class an element that was still entering can start the same keyframes again, to leave.
    for (const element of leaving) element.classList.remove(enterClass);
    const earlier = new Set(leaving.flatMap(animationsOf));
    for (const element of leaving) {
      element.classList.add(`${this.#name}-leave`);
      element.setAttribute('inert', '');
    }
    const started = new Map<Node, Animation[]>(
      [...entering, ...leaving].map((element) => [
        element,
        animationsOf(element).filter((one) => !earlier.has(one)),
      ]),
    );

    for (const element of entering) after(started.get(element)!, () => element.classList.remove(enterClass));
    for (const nodes of this.#leaving.map((view) => view.nodes())) {
      const all = nodes.flatMap((node) => started.get(node) ?? []);
      // Text waits for the elements, and so does a nested dom-* element, which would take its own along.
      for (const node of nodes)
        after('views' in node ? all : (started.get(node) ?? all), () => this.#remove(node));
    }
    this.#endGlide();
  }

  /** The rows that stay glide into its room. */
  #remove(node: Node): void {
    if (!this.#glide) {
      this.#glide = prepareGlide(elementsOf(this.#views()));
      queueMicrotask(() => this.#endGlide());
    }
    node.parentNode?.removeChild(node);
  }

  #endGlide(): void {
    this.#glide!();
    this.#glide = undefined;
  }
}
