// Lets a test choose or drop files: jsdom has no way to make a FileList.
import { fillIn } from './patch.js';
import { eventWith } from './platform.js';

class FileTransfer {
  dropEffect = 'none';
  effectAllowed = 'all';
  readonly #files: File[] = [];
  readonly #texts = new Map<string, string>();

  get files(): FileList {
    const files = [...this.#files];
    return Object.assign(files, { item: (index: number) => files[index] ?? null });
  }

  get items(): object[] {
    const items = this.#files.map((file) => ({ kind: 'file', type: file.type, getAsFile: () => file }));
    return Object.assign(items, { add: (file: File) => void this.#files.push(file) });
  }

  get types(): string[] {
    return [...this.#texts.keys(), ...(this.#files.length ? ['Files'] : [])];
  }

  getData(type: string): string {
    return this.#texts.get(type) ?? '';
  }

  setData(type: string, text: string): void {
    this.#texts.set(type, text);
  }
}

export function addFiles(): void {
  fillIn(globalThis, {
    DataTransfer: FileTransfer,
    DragEvent: eventWith({ dataTransfer: null }, MouseEvent),
  });

  const { prototype } = HTMLInputElement;
  const chosen = new WeakMap<HTMLInputElement, FileList>();
  const files = Object.getOwnPropertyDescriptor(prototype, 'files')!;
  const value = Object.getOwnPropertyDescriptor(prototype, 'value')!;
  Object.defineProperty(prototype, 'files', {
    get(this: HTMLInputElement): FileList | null {
      return chosen.get(this) ?? files.get!.call(this);
    },
    set(this: HTMLInputElement, list: FileList | null) {
      chosen.delete(this);
      if (Array.isArray(list)) chosen.set(this, list);
      else files.set!.call(this, list);
    },
  });
  Object.defineProperty(prototype, 'value', {
    set(this: HTMLInputElement, text: string) {
      value.set!.call(this, text);
      chosen.delete(this);
    },
  });
}
