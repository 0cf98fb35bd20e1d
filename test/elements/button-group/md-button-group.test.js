import { expect } from 'chai';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-button-group.js';
import 'golymer/elements/md-filled-icon-button.js';
import { expectAccessible } from '../../support/accessibility.js';
import { click } from '../../support/user.js';
import { record, still } from '../support/overlays.js';
import { mountRendered, rendered } from '../support/rendering.js';
import { part } from '../support/shell.js';

async function mountGroup(attributes, members) {
  const host = await mountRendered(
    `<md-button-group id="group" aria-label="Days" ${attributes}>
      <dom-repeat items="[[days]]"><template><md-button variant="tonal" value="[[item]]">Day [[item]]</md-button></template></dom-repeat>
    </md-button-group>`,
    { days: [1, 2, 3], ...members },
  );
  const buttons = () => [...host.$.group.querySelectorAll('md-button')];
  const selected = () =>
    buttons()
      .filter((button) => button.selected)
      .map((button) => +button.value);
  return { host, buttons, selected, heard: record(host.$.group, 'change') };
}

describe('md-button-group', () => {
  it('keeps one selected', async () => {
    const { host, buttons, selected, heard } = await mountGroup('selection="single" value="{{day}}"', {
      day: 2,
    });
    expect(selected()).to.eql([2]);
    await click(buttons()[0]);
    await click(buttons()[0]);
    expect([host.day, selected(), heard]).to.eql([1, [1], ['change']]);
    await expectAccessible(host);
  });

  it('keeps several in an array, for buttons that come late too', async () => {
    const { host, buttons, selected } = await mountGroup('selection="multiple" value="{{on}}"', {
      on: [1, 4],
    });
    await click(buttons()[1]);
    await click(buttons()[0]);
    expect([...host.on]).to.eql([4, 2]);
    host.days.push(4);
    host.on.push(3);
    await rendered();
    expect(selected()).to.eql([2, 3, 4]);
  });

  it('shows the model when an observer refuses', async () => {
    const observerDay = function () {
      this.day = 2;
    };
    const { buttons, selected } = await mountGroup('selection="single" value="{{day}}"', {
      day: 2,
      observerDay,
    });
    await click(buttons()[0]);
    expect(selected()).to.eql([2]);
  });

  it('starts with what the markup has selected', async () => {
    const host = await mountRendered(`<md-button-group id="group" selection="single">
      <md-button>Day</md-button><md-button selected>Week</md-button></md-button-group>`);
    expect(host.$.group.value).to.equal('Week');
  });

  it('takes icon buttons, and gives numbers to a model that held them', async () => {
    const host = await mountRendered(
      `<md-button-group selection="multiple" value="{{on}}">
        <md-filled-icon-button id="one" value="1"></md-filled-icon-button>
        <md-filled-icon-button id="two" value="2"></md-filled-icon-button>
      </md-button-group>`,
      { on: [1] },
    );
    await click(host.$.one);
    await click(host.$.two);
    await rendered();
    expect([[...host.on], host.$.one.selected, host.$.two.selected]).to.eql([[2], false, true]);
  });

  it('sizes and joins its buttons, in any order', async () => {
    const { host, buttons } = await mountGroup('variant="connected" size="m"');
    host.days = [3, 4, 1];
    await still();
    const corners = (button) => {
      const style = getComputedStyle(part(button, 'button'));
      return `${button.offsetHeight} ${style.borderTopLeftRadius} ${style.borderTopRightRadius}`;
    };
    expect(buttons().map(corners)).to.eql(['56 28px 8px', '56 8px 8px', '56 8px 28px']);
  });
});
