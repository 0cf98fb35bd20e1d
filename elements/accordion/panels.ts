import { batch } from '../../core/index.js';
import { groupOf, membersOf } from '../shared/members.js';

type Panel = HTMLElement & { open: boolean; disabled: boolean };
type Accordion = HTMLElement & { multiple: boolean };

/** Panels that were open when they were connected, in this microtask. */
const arrivedOpen = new Set<Panel>();

export function panelsOf(accordion: Element): Panel[] {
  return membersOf<Panel>(accordion, 'md-expansion-panel');
}

/** Unless the accordion allows several, closes all but the first open panel of those `preferred`, or of all. */
export function keepOneOpen(accordion: Accordion | undefined, preferred: readonly Panel[] = []): void {
  if (!accordion || accordion.multiple) return;
  const open = panelsOf(accordion).filter((panel) => panel.open);
  const kept = open.find((panel) => preferred.includes(panel)) ?? open[0];
  batch(() => {
    for (const panel of open) panel.open = panel === kept;
  });
}

export function closeOthers(panel: Panel): void {
  keepOneOpen(groupOf<Accordion>(panel, 'md-accordion'), [panel]);
}

/** Waits for the panels that arrive with it, and for the accordion to get its own properties. */
export function closeOthersSoon(panel: Panel): void {
  if (arrivedOpen.add(panel).size > 1) return;
  queueMicrotask(() => {
    const arrived = [...arrivedOpen];
    arrivedOpen.clear();
    const accordions = new Set(arrived.map((each) => groupOf<Accordion>(each, 'md-accordion')));
    for (const accordion of accordions) keepOneOpen(accordion, arrived);
  });
}
