/** One chosen value, as the box shows it. */
export interface Chip {
  key: string;
  label: string;
}

/** The way along the chips that a key goes: -1 towards the first, 1 towards the input, else 0. */
export function stepOf({ key, target }: KeyboardEvent): number {
  const right = getComputedStyle(target as Element).direction === 'rtl' ? -1 : 1;
  return key === 'ArrowRight' ? right : key === 'ArrowLeft' ? -right : 0;
}

/** Where the arrow keys stop: the button of each chip, and then the input. */
export function stopsOf(chips: Element, input: HTMLElement): HTMLElement[] {
  return [...chips.querySelectorAll<HTMLElement>('button:not([hidden])'), input];
}

/** Acts on a key that is pressed on a chip. */
export function onChipKeydown(event: KeyboardEvent, stops: HTMLElement[]): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const { key } = event;
  const button = event.target as HTMLElement;
  const step = stepOf(event);
  if (step) stops[Math.max(0, stops.indexOf(button) + step)].focus();
  else if (key === 'Home' || key === 'End') stops.at(key === 'Home' ? 0 : -1)!.focus();
  else if (key === 'Backspace' || key === 'Delete') {
    if (button.part.contains('remove')) button.click();
  } else {
    // The letter then goes into the box.
    if (/^\S$/u.test(key)) stops.at(-1)!.focus();
    return;
  }
  event.preventDefault();
}
