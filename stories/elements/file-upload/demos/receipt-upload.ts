import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-checkbox.js';
import 'golymer/elements/md-file-upload.js';
import type { UploadFunction } from 'golymer/elements/md-file-upload.js';

class ReceiptUpload extends GolymerElement {
  static is = 'receipt-upload';
  static template = html`
    <style>
      label {
        display: flex;
        align-items: center;
        gap: 12px;
        margin-block-end: 24px;
      }
      md-checkbox {
        flex: none;
      }
    </style>
    <label
      ><md-checkbox aria-label="The server is down" checked="{{down}}"></md-checkbox>The server is down</label
    >
    <md-file-upload label="Receipts" multiple files="{{files}}" upload="[[send]]"></md-file-upload>
  `;

  files = [new File([new Uint8Array(48_200)], 'train-ticket.pdf')];
  down = false;

  /** Stands in for a request to a server. */
  send: UploadFunction = async (_file, { signal, onProgress }) => {
    for (let step = 1; step <= 10 && !signal.aborted; step++) {
      await new Promise((resolve) => setTimeout(resolve, 300));
      if (this.down) throw new Error('The server is down');
      onProgress(step / 10);
    }
  };
}
define(ReceiptUpload);
