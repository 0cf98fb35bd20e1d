import { closest } from '../../../core/support/dom.js';
import type { Heading } from '../view/header.js';
import { isControl } from '../view/input.js';
import { moveColumn, neighbourOf, statusOf } from './column-changes.js';
import type { Context, Feature } from './feature.js';
import { addShortcuts, followPointer, isOnHeading, stepOf } from './tools.js';

/** Pixels that a pointer may stray in a click. */
const slack = 6;
/** Milliseconds that a finger rests on a heading to pick it up. A finger that moves at once scrolls. */
const longPress = 400;
/** Within this many pixels of a side, a drag scrolls the table. */
const scrollZone = 40;

/** Lets the user drag a `reorderable` heading, or move it with Shift and an arrow key. */
export class Reordering implements Feature {
  #headings: Heading[] = [];
  #isDragging = false;
  /** The click that ends a drag must not sort. */
  #wasDragged = false;

  constructor(private readonly context: Context) {
    const { header } = context.grid.parts;
    header.addEventListener('pointerdown', () => (this.#wasDragged = false), true);
    header.addEventListener(
      'click',
      (event) => event.detail && this.#wasDragged && event.stopPropagation(),
      true,
    );
  }

  draw(): void {
    const { header, parts } = this.context.grid;
    if (header.headings === this.#headings) return;
    this.#headings = header.headings;
    for (const heading of this.#headings) {
      const { cell, column } = heading;
      if (!column.reorderable) continue;
      statusOf(parts.bar);
      addShortcuts(heading, 'Shift+ArrowLeft Shift+ArrowRight');
      cell.classList.add('movable');
      cell.addEventListener('keydown', (event) => this.#onKey(event, heading));
      cell.addEventListener('pointerdown', (event) => this.#onPress(event, heading));
      cell.addEventListener('touchmove', (event) => this.#isDragging && event.preventDefault(), {
        passive: false,
      });
      cell.addEventListener('contextmenu', (event) => this.#isDragging && event.preventDefault());
    }
  }

  #onKey(event: KeyboardEvent, heading: Heading): void {
    const step = stepOf(event, heading.cell);
    if (!step || !event.shiftKey || event.altKey || closest(event.target as Element, '.resizer')) return;
    if (!isOnHeading(event, heading)) return;
    event.preventDefault();
    const neighbour = neighbourOf(this.context.model.columns, heading.column.id, step);
    if (neighbour) this.#move(heading.column.id, neighbour.id);
  }

  #move(id: string, targetId: string): void {
    const { grid } = this.context;
    moveColumn(this.context, id, targetId);
    const moved = grid.header.headings.find(({ column }) => column.id === id);
    if (moved) grid.focus(-1, moved.cell.cellIndex);
  }

  #onPress(press: PointerEvent, heading: Heading): void {
    const { grid } = this.context;
    if (
      press.button ||
      closest(press.target as Element, '.tool') ||
      grid.locate(press)?.content.some(isControl)
    )
      return;
    const { scroller } = grid.parts;
    const startScroll = scroller.scrollLeft;
    const isTouch = press.pointerType === 'touch';
    let x = press.clientX;
    let frame = 0;

    const follow = (): void => {
      const { left, right } = scroller.getBoundingClientRect();
      const { pinned } = heading.column;
      if (!pinned)
        scroller.scrollLeft += (Math.min(0, x - left - scrollZone) + Math.max(0, x - right + scrollZone)) / 3;
      this.#showDrag(heading, x, x - press.clientX + (pinned ? 0 : scroller.scrollLeft - startScroll));
      frame = requestAnimationFrame(follow);
    };
    const pickUp = (): void => {
      this.#isDragging = this.#wasDragged = true;
      follow();
    };
    const timer = isTouch ? setTimeout(pickUp, longPress) : undefined;
    followPointer(
      press,
      ({ clientX }) => {
        x = clientX;
        if (this.#isDragging || Math.abs(x - press.clientX) <= slack) return;
        if (isTouch) clearTimeout(timer);
        else pickUp();
      },
      (isDone) => {
        clearTimeout(timer);
        cancelAnimationFrame(frame);
        if (!this.#isDragging) return;
        this.#isDragging = false;
        this.#showDrag(undefined, 0, 0);
        const target = this.#targetAt(x, heading);
        if (isDone && target !== heading) this.#move(heading.column.id, target.column.id);
      },
    );
  }

  /** The heading nearest to a point, of those whose place the dragged one may take. */
  #targetAt(x: number, dragged: Heading): Heading {
    const distanceTo = ({ cell }: Heading): number => {
      const { left, right } = cell.getBoundingClientRect();
      return Math.max(left - x, x - right, 0);
    };
    return this.#headings
      .filter(({ column }) => column.pinned === dragged.column.pinned)
      .reduce((nearest, heading) => (distanceTo(heading) < distanceTo(nearest) ? heading : nearest), dragged);
  }

  #showDrag(dragged: Heading | undefined, x: number, offset: number): void {
    const [from, to] = [dragged, dragged && this.#targetAt(x, dragged)].map((one) =>
      this.#headings.indexOf(one!),
    );
    // A heading that stuck out of the table would give it ever more to scroll.
    const table = this.context.grid.parts.grid.getBoundingClientRect();
    const { left = 0, right = 0 } = dragged?.cell.getBoundingClientRect() ?? {};
    const travel = Math.max(table.left - left, Math.min(offset, table.right - right));
    this.#headings.forEach(({ cell, box }, at) => {
      cell.classList.toggle('dragged', at === from);
      cell.classList.toggle('drop-before', at === to && to < from);
      cell.classList.toggle('drop-after', at === to && to > from);
      box.style.translate = at === from ? `${travel}px` : '';
    });
  }
}
