import { reactive, watch } from 'golymer';
import { messageLimits } from '../../model/message.ts';

export const colors = Object.freeze([
  { name: 'Blue', value: '#3f6fd8' },
  { name: 'Teal', value: '#00897b' },
  { name: 'Green', value: '#5b8c2a' },
  { name: 'Amber', value: '#d98a00' },
  { name: 'Rose', value: '#d1476b' },
  { name: 'Violet', value: '#7e57c2' },
]);

export interface Settings {
  scheme: 'auto' | 'light' | 'dark';
  color: string;
  /** Signs the user's messages in the chat. */
  name: string;
}

const storageKey = 'contacts-settings';

function stored(): Partial<Record<keyof Settings, unknown>> {
  try {
    return JSON.parse(localStorage.getItem(storageKey)!) ?? {};
  } catch {
    return {};
  }
}

const { scheme, color, name } = stored();

/** Bind to these with `{{}}`: each change is saved. */
export const settings = reactive<Settings>({
  scheme: scheme === 'light' || scheme === 'dark' ? scheme : 'auto',
  color: (colors.find(({ value }) => value === color) ?? colors[0]).value,
  name: typeof name === 'string' ? name.slice(0, messageLimits.name) : '',
});

watch(
  () => JSON.stringify(settings),
  (json) => {
    try {
      localStorage.setItem(storageKey, json);
    } catch {
      // Where storage is blocked or full, the settings last until the page is closed.
    }
  },
);
