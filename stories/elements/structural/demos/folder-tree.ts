import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/dom-repeat.js';

interface Entry {
  name: string;
  entries?: Entry[];
}

class FolderEntry extends GolymerElement {
  static is = 'folder-entry';
  static template = html`
    <style>
      :host {
        display: block;
        line-height: 2;
      }
      summary {
        cursor: pointer;
        font-weight: 500;
      }
      folder-entry {
        padding-inline-start: 24px;
      }
    </style>
    <dom-if if="[[entry.entries]]">
      <template>
        <details open>
          <summary>[[entry.name]]</summary>
          <dom-repeat items="[[entry.entries]]" delegate="folder-entry" item-as="entry"></dom-repeat>
        </details>
      </template>
      <template else>[[entry.name]]</template>
    </dom-if>
  `;

  entry: Entry = { name: '' };
}
define(FolderEntry);

class FolderTree extends GolymerElement {
  static is = 'folder-tree';
  static template = html`<dom-repeat
    items="[[entries]]"
    delegate="folder-entry"
    item-as="entry"
  ></dom-repeat> `;

  entries: Entry[] = [
    { name: 'src', entries: [{ name: 'pages', entries: [{ name: 'home.ts' }] }, { name: 'app.ts' }] },
    { name: 'package.json' },
  ];
}
define(FolderTree);
