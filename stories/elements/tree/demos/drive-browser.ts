import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-tree.js';

interface Entry {
  label: string;
  count?: number;
  children?: true;
}

class DriveBrowser extends GolymerElement {
  static is = 'drive-browser';
  static template = html`
    <style>
      md-tree {
        max-width: 28rem;
        max-height: 24rem;
      }
      md-icon {
        flex: none;
      }
    </style>
    <md-tree label="Drive" items="[[folders]]" source="[[list]]" selected="{{entry}}">
      <template><md-icon>[[item.children ? 'folder' : 'description']]</md-icon>[[item.label]]</template>
    </md-tree>
    <p>Selected: [[entry.label ?? 'nothing']]</p>
  `;

  folders: Entry[] = [
    { label: 'Documents', count: 3, children: true },
    { label: 'Photos', count: 10_000, children: true },
    { label: 'Shared', count: 2, children: true },
  ];
  entry: Entry | null = null;

  #hasFailed = false;

  /** Stands in for a request to a server. */
  async list({ label, count = 0 }: Entry): Promise<Entry[]> {
    await new Promise((resolve) => setTimeout(resolve, 500));
    if (label === 'Shared' && !this.#hasFailed) {
      this.#hasFailed = true;
      throw new Error('The server is busy');
    }
    return Array.from({ length: count }, (_, index) => ({ label: `File ${index + 1}` }));
  }
}
define(DriveBrowser);
