// Pairs the tab panels in a document or a shadow root with their tabs, and keeps them so as either changes.
import { closest, matches } from '../../core/support/dom.js';

type Root = Document | ShadowRoot;
type Tab = HTMLElement & { active?: boolean };
type Panel = HTMLElement & { for: string; active: boolean };

const TABS = 'md-primary-tab, md-secondary-tab, [md-tab]';
const WATCHED = { childList: true, subtree: true, attributeFilter: ['active', 'id', 'aria-controls'] };

const watched = new WeakMap<Root, { panels: Set<Panel>; observer: MutationObserver }>();
/** The references that were written here, to tell them from the author's. */
const written = new WeakMap<Element, string>();
const tabOfPanel = new WeakMap<Panel, Tab>();
let idCount = 0;

function authorsReference(element: Element, attribute: string): string | null {
  const id = element.getAttribute(attribute);
  return id === written.get(element) ? null : id;
}

function refer(element: Element, attribute: string, target?: Element): void {
  if (authorsReference(element, attribute)) return;
  if (!target) return element.removeAttribute(attribute);
  target.id ||= `md-tab-part-${++idCount}`;
  written.set(element, target.id);
  if (element.getAttribute(attribute) !== target.id) element.setAttribute(attribute, target.id);
}

/** The tab that the author has tied to a panel. */
function namedTab(panel: Panel, tabs: readonly Tab[]): Tab | undefined {
  const id = panel.for || authorsReference(panel, 'aria-labelledby');
  return (
    tabs.find((tab) => id && tab.id === id) ??
    tabs.find((tab) => panel.id && authorsReference(tab, 'aria-controls') === panel.id)
  );
}

function findTabs(root: Root): Map<Panel, Tab | undefined> {
  const tabs = [...root.querySelectorAll<Tab>(TABS)];
  const parts = [...root.querySelectorAll('md-tabs, md-tab-panel')];
  const panels = parts.filter((part) => part.localName === 'md-tab-panel') as Panel[];
  const pairs = new Map(panels.map((panel) => [panel, namedTab(panel, tabs)]));
  const taken = new Set(pairs.values());

  // The rest go by order, with the bar that `for` names or else the last one before them at their depth.
  const lastBars = new Map<Element | null, Element>();
  for (const part of parts) {
    const around = closest(part.parentElement, 'md-tab-panel');
    const panel = part as Panel;
    if (part.localName === 'md-tabs') lastBars.set(around, part);
    else if (!pairs.get(panel)) {
      const bar = panel.for ? root.getElementById(panel.for) : lastBars.get(around);
      const tab = tabs.find((each) => !taken.has(each) && bar && closest(each, 'md-tabs') === bar);
      pairs.set(panel, tab);
      taken.add(tab);
    }
  }
  return pairs;
}

export function pairPanels(root: Root): void {
  const panels = watched.get(root)?.panels;
  if (!panels) return;
  const pairs = findTabs(root);
  for (const panel of panels) if (tabOfPanel.get(panel) !== pairs.get(panel)) unpair(panel);
  for (const panel of panels) {
    const tab = pairs.get(panel);
    if (!tab) continue;
    tabOfPanel.set(panel, tab);
    refer(tab, 'aria-controls', panel);
    if (!panel.hasAttribute('aria-label')) refer(panel, 'aria-labelledby', tab);
    panel.active = !!tab.active;
  }
}

function unpair(panel: Panel): void {
  const tab = tabOfPanel.get(panel);
  if (!tab) return;
  tabOfPanel.delete(panel);
  refer(tab, 'aria-controls');
  refer(panel, 'aria-labelledby');
  panel.active = false;
}

/** Makes the panel's tab the active one, as a click would, and shows the panel at once. */
export function activateTabOf(panel: Panel): void {
  const tab = tabOfPanel.get(panel);
  const bar = closest(tab, 'md-tabs');
  if (bar) Object.assign(bar, { activeTab: tab });
  pairPanels(panel.getRootNode() as Root);
}

export function hasTab(panel: Panel): boolean {
  return tabOfPanel.has(panel);
}

function isAboutTabs({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
  const selector = `md-tabs, md-tab-panel, ${TABS}`;
  const nodes = type === 'attributes' ? [target] : [...addedNodes, ...removedNodes];
  return nodes.some(
    (node) => node instanceof Element && (matches(node, selector) || node.querySelector(selector)),
  );
}

/** Keeps `panel` in step with its tab, until the returned function is called. */
export function followTab(panel: Panel, root: Root): () => void {
  if (!watched.has(root)) {
    const observer = new MutationObserver((records) => records.some(isAboutTabs) && pairPanels(root));
    observer.observe(root, WATCHED);
    watched.set(root, { panels: new Set(), observer });
  }
  const { panels, observer } = watched.get(root)!;
  panels.add(panel);
  return () => {
    panels.delete(panel);
    unpair(panel);
    if (panels.size) return;
    observer.disconnect();
    watched.delete(root);
  };
}
