import { computed, define, watch } from '../../core/index.js';
import { closest } from '../../core/support/dom.js';
import type { FormValue, Invalidity } from '../shared/forms/form-control.js';
import { LabelledControl } from '../shared/forms/labelled-control.js';
import { inheritedLocale } from '../shared/locale.js';
import { reportMistake } from '../shared/messages.js';
import { listenForDrops } from './drops.js';
import { acceptedKinds, formatSize, isAccepted, isKind, isSameFile } from './file-rules.js';
import { defaultMessages, type FileUploadMessages } from './messages.js';
import { Uploads, type Upload, type UploadFunction } from './uploads.js';
import { styles, template } from './view.js';

export type { FileUploadMessages, UploadFunction };

/** Why a file was refused. Each is also the name of its text in `messages`. */
export type RefusalReason = 'wrongType' | 'tooLarge' | 'tooMany' | 'duplicate' | 'folder';

interface Refusal {
  file: File;
  reason: RefusalReason;
}

/**
 * Takes files that the user drops or browses for, says why it refuses one, and can upload them.
 *
 * @slot icon - An icon in place of the arrow.
 * @fires {Event} change - The user added or removed a file.
 * @fires {Event} input - The user added or removed a file.
 * @fires {CustomEvent<{ file: File, reason: RefusalReason }>} file-refused - A file that the user gave was not added.
 * @fires {CustomEvent<{ file: File, result: unknown }>} upload-done - `upload` finished with `result`.
 * @fires {CustomEvent<{ file: File, error: unknown }>} upload-error - `upload` threw or rejected.
 * @csspart label - The label.
 * @csspart drop-zone - The button to browse with. It is also `dragging` while files are over the element.
 * @csspart supporting-text - The help or error under it.
 * @csspart list - The files and refusals.
 * @csspart file - The row of a file.
 * @csspart refusal - The row of a refused file.
 * @csspart detail - The size and state of a file, or why it was refused.
 * @csspart progress - The bar of an upload.
 * @csspart remove - The button that removes a file.
 * @csspart cancel - The button that stops an upload.
 * @csspart retry - The button that starts one again.
 * @cssprop --md-file-upload-container-color - The fill of the drop zone.
 * @cssprop --md-file-upload-container-shape - Its corner radius.
 * @cssprop --md-file-upload-outline-color - Its outline.
 * @cssprop --md-file-upload-file-color - The fill of a row.
 */
export class MdFileUpload extends LabelledControl<
  FileUploadMessages,
  { zone: HTMLButtonElement; input: HTMLInputElement; list: HTMLElement }
> {
  static is = 'md-file-upload';
  static template = template;
  static styles = styles;
  static properties = {
    files: { attribute: false },
    upload: { attribute: false },
    maxSize: { type: Number },
  };

  /** The files. An empty array, or a form reset, clears them. */
  files: File[] | null = [];
  /** Takes more than one file. Without it, a new file replaces the old. */
  multiple = false;
  /** The extensions and media types to take, as on a native input: `.pdf,image/*`. */
  accept = '';
  /** The greatest size of a file, in bytes. */
  maxSize: number | null = null;
  /** Sends each file as it is added. The form is blocked until all are sent. */
  upload: UploadFunction | null = null;
  /** Leaves the asterisk off the label of a required field. */
  noAsterisk = false;

  protected _refusals: Refusal[] = [];
  protected _isDragging = false;
  protected _news = '';
  protected readonly _uploads: Uploads = new Uploads({
    onDone: (file, result) => this.#tellOutcome('upload-done', { file, result }),
    onFailure: (file, error) => this.#tellOutcome('upload-error', { file, error }),
  });

  readonly #files = computed(() => {
    const files: unknown = this.files ?? [];
    const given = Array.isArray(files) || files instanceof FileList ? [...files] : [files];
    const usable = given.filter((file) => file instanceof File);
    if (usable.length < given.length && files !== '') {
      reportMistake(this, 'files holds something that is not a File. Give an array of File objects.');
    }
    return [...new Set(usable)];
  });

  #committed: File[] = [];
  #stopUploading?: () => void;

  constructor() {
    super();
    listenForDrops(this, {
      isEnabled: () => this._isEditable,
      onHover: (isOver) => (this._isDragging = isOver),
      onDrop: (files, folders) => this.#add(files, folders),
    });
  }

  /** Focuses the button to browse with. */
  focus(options?: FocusOptions): void {
    this.$.zone?.focus(options);
  }

  /** Opens the system's file chooser. Browsers allow that only in answer to a click or a key. */
  showPicker(): void {
    if (this._isEditable) this.$.input?.click();
  }

  connectedCallback(): void {
    super.connectedCallback();
    this.#stopUploading?.();
    this.#stopUploading = watch(
      () => ({ files: this._files.filter((file) => !this.#faultOf(file)), upload: this.upload }),
      ({ files, upload }) => {
        this._uploads.keepOnly(files);
        if (typeof upload !== 'function') return;
        for (const file of files) if (!this._uploads.get(file)) void this._uploads.start(file, upload);
      },
      { immediate: true },
    );
  }

  disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopUploading?.();
  }

  protected get _defaultMessages(): FileUploadMessages {
    return defaultMessages;
  }

  protected get _files(): File[] {
    return this.#files.value;
  }

  protected observerFiles(): void {
    // Refusals belong to what the user last did, not to the next record. A copy of the same files is no new record.
    const files = this._files;
    const isEcho = files.length > 0 && files.every((file, index) => file === this.#committed[index]);
    if (!isEcho) this._refusals = [];
  }

  protected observerAccept(): void {
    const unknown = acceptedKinds(this.accept).find((kind) => !isKind(kind));
    if (unknown)
      reportMistake(this, `accept has "${unknown}". Write an extension as ".pdf", or a type as "image/*".`);
  }

  protected observerUpload(): void {
    if (this.upload != null && typeof this.upload !== 'function') {
      reportMistake(
        this,
        `upload "${String(this.upload)}" is not a function. Give (file, options) => promise.`,
      );
    }
  }

  protected _about(message: keyof FileUploadMessages, { name }: File): string {
    return this._message(message, { name });
  }

  protected _explain(reason: RefusalReason): string {
    const max = formatSize(this.maxSize ?? 0, inheritedLocale(this), Math.floor);
    return this._message(reason, { max, accept: acceptedKinds(this.accept).join(', ') });
  }

  protected _statusOf(file: File): Upload['status'] | undefined {
    return this._uploads.get(file)?.status;
  }

  protected _canRetry(file: File): boolean {
    return this._statusOf(file) === 'failed' || this._statusOf(file) === 'cancelled';
  }

  protected _isWrong(file: File): boolean {
    return this._statusOf(file) === 'failed' || !!this.#faultOf(file);
  }

  protected _sizeOf(file: File): string {
    return formatSize(file.size, inheritedLocale(this));
  }

  protected _stateOf(file: File): string {
    const fault = this.#faultOf(file);
    const upload = this._uploads.get(file);
    if (fault || !upload) return fault ? this._explain(fault) : '';
    const text = this._about(upload.status === 'done' ? 'uploaded' : upload.status, file);
    const cause = upload.status === 'failed' && ((upload.outcome as Error | null)?.message ?? upload.outcome);
    return cause && typeof cause === 'string' ? `${text}: ${cause}` : text;
  }

  protected _onPick(): void {
    const files = [...this.$.input.files!];
    // So that picking the same file again is a change too.
    this.$.input.value = '';
    this.#add(files, []);
  }

  protected _retry(file: File, event: Event): void {
    // The button is about to go.
    closest(event.target as Element, 'li')!
      .querySelector<HTMLElement>('.end')!
      .focus();
    if (this.upload) void this._uploads.start(file, this.upload);
  }

  protected _cancelOrRemove(file: File, event: Event): void {
    if (this._statusOf(file) === 'uploading') {
      this._uploads.cancel(file);
      this._news = `${file.name}: ${this._stateOf(file)}`;
      return;
    }
    this.#passFocusOn(event);
    this.#commit(this._files.filter((other) => other !== file));
    this._news = this._about('removed', file);
  }

  protected _dismiss(refusal: Refusal, event: Event): void {
    this.#passFocusOn(event);
    this._refusals = this._refusals.filter((other) => other !== refusal);
  }

  protected _formValue(): FormValue {
    const data = new FormData();
    for (const file of this.name ? this._files : []) {
      const { status, outcome } = this._uploads.get(file) ?? {};
      const isReceipt = status === 'done' && (typeof outcome === 'string' || typeof outcome === 'number');
      data.append(this.name, isReceipt ? String(outcome) : file);
    }
    return data;
  }

  protected _validate(): Invalidity | undefined {
    for (const file of this._files) {
      const fault = this.#faultOf(file);
      if (fault) {
        const flag = fault === 'wrongType' ? 'typeMismatch' : 'rangeOverflow';
        return { flags: { [flag]: true }, message: `${file.name}: ${this._explain(fault)}` };
      }
      if (this._canRetry(file) || this._statusOf(file) === 'uploading') {
        const message = this._about(this._canRetry(file) ? 'notUploaded' : 'unfinished', file);
        return { flags: { badInput: true }, message };
      }
    }
    if (!this.required || this._files.length) return undefined;
    return { flags: { valueMissing: true }, message: this._message('required') };
  }

  protected _validityAnchor(): HTMLElement | undefined {
    return this.$.zone;
  }

  protected _reset(): void {
    this.files = [];
  }

  /** Files are not kept in the history, so there is never any state to take back. */
  protected _restore(): void {}

  /** The limits hold for files from the page too, which are shown as wrong rather than dropped. */
  #faultOf(file: File, isExtra = !this.multiple && this._files.indexOf(file) > 0): RefusalReason | undefined {
    if (!isAccepted(file, this.accept)) return 'wrongType';
    if (this.maxSize && file.size > this.maxSize) return 'tooLarge';
    return isExtra ? 'tooMany' : undefined;
  }

  #add(offered: File[], folders: File[]): void {
    if (!offered.length && !folders.length) return;
    const kept = this.multiple ? this._files : [];
    const added: File[] = [];
    const refusals = folders.map((file): Refusal => ({ file, reason: 'folder' }));
    for (const file of offered) {
      const isRepeated = kept.some((other) => isSameFile(file, other));
      const reason = isRepeated ? 'duplicate' : this.#faultOf(file, !this.multiple && added.length > 0);
      if (reason) refusals.push({ file, reason });
      else added.push(file);
    }
    if (added.length) this.#commit([...kept, ...added]);
    this._refusals = refusals;
    this._news = [
      ...added.map((file) => this._about('added', file)),
      ...refusals.map(({ file, reason }) => `${file.name}: ${this._explain(reason)}`),
    ].join('. ');
    for (const refusal of refusals) this.emit('file-refused', { ...refusal });
  }

  #commit(files: File[]): void {
    const refusals = this._refusals;
    this.#committed = files;
    this.files = files;
    this._refusals = refusals;
    // An upload that has just begun is no error yet, but a required field that was emptied is.
    this._reportsErrors = !files.length;
    this._emitNative('input', 'change');
  }

  #tellOutcome(type: string, detail: { file: File; result?: unknown; error?: unknown }): void {
    this._news = `${detail.file.name}: ${this._stateOf(detail.file)}`;
    this.emit(type, detail);
  }

  /** Without this the focus would fall to the body with the row that goes. */
  #passFocusOn({ target }: Event): void {
    const buttons = [...this.$.list.querySelectorAll<HTMLElement>('.end')];
    const index = buttons.indexOf(closest(target as Element, '.end') as HTMLElement);
    (buttons[index + 1] ?? buttons[index - 1] ?? this.$.zone).focus();
  }
}
define(MdFileUpload);

declare global {
  interface HTMLElementTagNameMap {
    'md-file-upload': MdFileUpload;
  }
}
