import type { Tab } from '@material/web/tabs/internal/tab.js';
import type { Tabs } from '@material/web/tabs/internal/tabs.js';
import { registerControl } from '../../../core/index.js';
import { RESYNC, resync } from '../../shared/forms/resync.js';
import { afterFirstRender, onceSettled } from '../../shared/material-hooks.js';
import { introduceLateItems } from './lists.js';

/** The model's index of each bound tab bar, and whether there has been a tab for it. */
const wanted = new WeakMap<Tabs, { index: number; wasShown: boolean }>();

/** Like a native control, the bar fires no `change` for the model's writes. */
function activateQuietly(bar: Tabs, tab: Tab): void {
  bar.dispatchEvent = () => true;
  try {
    bar.activeTab = tab;
  } finally {
    delete (bar as Partial<Tabs>).dispatchEvent;
  }
}

function show(bar: Tabs): boolean {
  const state = wanted.get(bar)!;
  const tab = bar.tabs[state.index];
  if (tab) activateQuietly(bar, tab);
  state.wasShown ||= !!tab;
  return !!tab;
}

/** A bar finds only the tabs that have rendered. */
const showOnceSettled = onceSettled((bar: Tabs) => {
  const lastTab = bar.tabs.at(-1);
  if (show(bar) || !lastTab || !wanted.get(bar)!.wasShown) return;
  activateQuietly(bar, lastTab);
  resync(bar);
});

export function bindTabs(): void {
  registerControl<Tabs>('md-tabs', 'active-tab-index', {
    events: ['change', RESYNC],
    followsChildren: true,
    read(bar, model) {
      // Before its first render the bar knows no tabs, and afterwards it chooses the first by itself.
      const tabs = bar.tabs.length ? bar.tabs : [...bar.children].filter((child) => 'isTab' in child);
      if (!tabs.length) return undefined;
      const activeIndex = (): number =>
        Math.max(
          0,
          (tabs as Tab[]).findIndex((tab) => tab.active),
        );
      const index = activeIndex();
      wanted.set(bar, { index, wasShown: true });
      // A later listener may still cancel the change.
      queueMicrotask(() => {
        if (wanted.get(bar)!.index === index && activeIndex() !== index) resync(bar);
      });
      return typeof model === 'string' ? String(index) : index;
    },
    write(bar, value) {
      const index = Number(value);
      if (wanted.get(bar)?.index !== index) wanted.set(bar, { index, wasShown: false });
      show(bar);
      void showOnceSettled(bar);
    },
  });
}

/** Keeps the bar a single tab stop when tabs are added to it. */
export function introduceLateTabs(Class: { prototype: Tab }): void {
  introduceLateItems(Class);
  afterFirstRender(Class, (tab) => {
    if (!tab.active && (tab.parentElement as Partial<Tabs> | null)?.activeTab) tab.tabIndex = -1;
  });
}
