import { batch, markRaw, reactive } from '../../core/index.js';

/**
 * Sends one file. It tells of its progress from 0 to 1, or as bytes and their total, and stops when `signal` aborts.
 * If it gives a text or a number, the form submits that in place of the file.
 */
export type UploadFunction = (
  file: File,
  options: { signal: AbortSignal; onProgress(done: number, total?: number): void },
) => unknown;

export interface Upload {
  status: 'uploading' | 'done' | 'failed' | 'cancelled';
  /** From 0 to 1, or null while the function has not said. */
  progress: number | null;
  /** What the function gave, or what it threw. */
  outcome: unknown;
}

interface Listeners {
  onDone(file: File, result: unknown): void;
  onFailure(file: File, error: unknown): void;
}

/** The upload of each file. */
export class Uploads {
  readonly #uploads = reactive(new Map<File, Upload>());
  readonly #controllers = new Map<File, AbortController>();
  readonly #listeners: Listeners;

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
    markRaw(this);
  }

  get(file: File): Upload | undefined {
    return this.#uploads.get(file);
  }

  /** Stops and forgets the uploads of all other files. */
  keepOnly(files: File[]): void {
    const kept = new Set(files);
    for (const file of [...this.#uploads.keys()].filter((file) => !kept.has(file))) {
      this.#abort(file);
      this.#uploads.delete(file);
    }
  }

  cancel(file: File): void {
    this.#abort(file);
    this.#uploads.get(file)!.status = 'cancelled';
  }

  async start(file: File, send: UploadFunction): Promise<void> {
    this.#abort(file);
    const controller = new AbortController();
    const { signal } = controller;
    const upload = reactive<Upload>({ status: 'uploading', progress: null, outcome: undefined });
    this.#controllers.set(file, controller);
    this.#uploads.set(file, upload);

    const onProgress = (done: number, total = 1): void => {
      const share = done / total;
      if (!signal.aborted && Number.isFinite(share)) upload.progress = Math.min(1, Math.max(0, share));
    };
    const finish = (status: 'done' | 'failed', outcome: unknown): void => {
      if (signal.aborted) return;
      this.#controllers.delete(file);
      batch(() => Object.assign(upload, { status, outcome }));
      this.#listeners[status === 'done' ? 'onDone' : 'onFailure'](file, outcome);
    };
    try {
      const result = await send(file, { signal, onProgress });
      // `fetch` does not reject for an error from the server, and to pass that as done would lose the file.
      if (result instanceof Response && !result.ok)
        throw new Error(`${result.status} ${result.statusText}`.trim());
      finish('done', result);
    } catch (error) {
      finish('failed', error);
    }
  }

  #abort(file: File): void {
    const controller = this.#controllers.get(file);
    this.#controllers.delete(file);
    controller?.abort();
  }
}
