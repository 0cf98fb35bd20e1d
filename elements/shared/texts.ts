import { computed, reactive } from '../../core/index.js';
import { followLang, nearestLang } from './locale.js';
import { fillIn, reportMistake } from './messages.js';

/** Text in which `{name}` stands for a number, or a function of those numbers, for plurals. */
export type CountMessage<Name extends string> = string | ((numbers: Record<Name, number>) => string);

/** An element's messages, with numbers written for its locale. */
export interface Texts<Messages> {
  label(name: keyof Messages, values?: Record<string, number | string>): string;
  number(value: number): string;
  /** The messages that the app has replaced. */
  readonly own: Partial<Messages>;
}

export function textsFor<Messages extends object>(
  element: Element,
  defaults: Messages,
  messages: Partial<Messages> | null,
  locale: string | undefined,
): Texts<Messages> {
  const own: Partial<Messages> = { ...messages };
  const unknown = Object.keys(own).find((name) => !(name in defaults));
  if (unknown)
    reportMistake(
      element,
      `there is no message "${unknown}". Use one of: ${Object.keys(defaults).join(', ')}.`,
    );
  let format: Intl.NumberFormat | undefined;
  const number = (value: number): string => (format ??= new Intl.NumberFormat(locale)).format(value);
  return {
    own,
    number,
    label(name, values = {}) {
      const label = own[name] ?? defaults[name];
      if (typeof label === 'function') return label(values);
      const written = Object.entries(values).map(([key, value]) => [
        key,
        typeof value === 'number' ? number(value) : value,
      ]);
      return fillIn(label, Object.fromEntries(written));
    },
  };
}

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

/** An element's own `locale`, else the nearest `lang`, else undefined for the browser's. Reading it is followed. */
export class ElementLocale {
  readonly #element: Element & { locale: string };
  readonly #page = reactive<{ lang?: string }>({});
  readonly #own = computed(() => {
    const { locale } = this.#element;
    if (!locale || isLocale(locale)) return locale;
    reportMistake(this.#element, `locale="${locale}" is no language tag. Give one like "en-GB".`);
  });
  #stop: (() => void) | undefined;

  constructor(element: Element & { locale: string }) {
    this.#element = element;
  }

  get value(): string | undefined {
    return this.#own.value || this.#page.lang;
  }

  connect(): void {
    const read = (): void => void (this.#page.lang = nearestLang(this.#element));
    this.disconnect();
    this.#stop = followLang(this.#element, read);
    read();
  }

  disconnect(): void {
    this.#stop?.();
  }
}
