// The parts of a table that most tables do without. They are loaded together, when one is first used.
import { Chooser } from './chooser.js';
import { Details } from './details.js';
import type { Context, Feature } from './feature.js';
import { FilterButtons } from './filter-buttons.js';
import { Pinning } from './pinning.js';
import { Reordering } from './reordering.js';
import { Resizing } from './resizing.js';
import { buttonStyles } from './styles/buttons.js';
import { detailsStyles } from './styles/details.js';
import { panelStyles } from './styles/panel.js';
import { pinningStyles } from './styles/pinning.js';
import { reorderingStyles } from './styles/reordering.js';
import { resizingStyles } from './styles/resizing.js';
import { totalsStyles } from './styles/totals.js';
import { Totals } from './totals.js';

const styles = [
  buttonStyles,
  detailsStyles,
  totalsStyles,
  pinningStyles,
  resizingStyles,
  reorderingStyles,
  panelStyles,
];

/** A sheet can be shared only within its own document, and is dropped when the table moves to another. */
function styling({ table }: Context): Feature {
  const root = table.shadowRoot!;
  let copy: HTMLStyleElement | undefined;
  return {
    draw() {
      const sheets = styles.map(({ styleSheet }) => styleSheet!);
      if (root.ownerDocument !== document || !root.adoptedStyleSheets) {
        copy ??= Object.assign(document.createElement('style'), { textContent: styles.join('') });
        if (!copy.parentNode) root.append(copy);
      } else if (!root.adoptedStyleSheets.includes(sheets[0])) {
        root.adoptedStyleSheets = [...root.adoptedStyleSheets, ...sheets];
      }
    },
  };
}

/** The order matters: resizing and pinning mark the cells that the others have made. */
export function createFeatures(context: Context): Feature[] {
  const kinds = [Details, Totals, FilterButtons, Chooser, Reordering, Resizing, Pinning];
  return [styling(context), ...kinds.map((Kind) => new Kind(context))];
}
