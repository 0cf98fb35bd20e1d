import { expect } from 'chai';
// Material Web comes first here. In the other test files our entries do.
import '@material/web/all.js';
import { click } from '../../support/user.js';
import { mountRendered } from '../support/rendering.js';

const source = (path) => fetch(`/node_modules/@material/web/${path}`).then((response) => response.text());

describe('entries for Material Web', () => {
  it('gives each stable element an entry that exports the registered class', async () => {
    const stable = [...(await source('all.js')).matchAll(/^import ['"]\.\/(.*)['"];/gm)].map(
      ([, path]) => path,
    );
    expect(stable).to.have.length.above(40);
    await Promise.all(
      [...stable, 'labs/item/item.js', 'labs/badge/badge.js'].map(async (path) => {
        const [, tag] = /customElement\(['"](.*)['"]\)/.exec(await source(path));
        const entry = await import(`/elements/${tag === 'md-dialog' ? 'dialog' : 'material-web'}/${tag}.ts`);
        const classes = Object.values(entry).filter((value) => value !== entry.showConfirm);
        expect(classes, tag).to.eql([customElements.get(tag)]);
      }),
    );
  });

  it('binds an element that Material Web registered first', async () => {
    await import('golymer/elements/md-switch.js');
    const host = await mountRendered('<md-switch id="control" selected="{{on}}"></md-switch>', { on: false });
    await click(host.$.control);
    expect(host.on).to.be.true;
  });
});
