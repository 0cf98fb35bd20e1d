import { expect } from 'chai';
import 'golymer/elements/md-alert.js';
import 'golymer/elements/md-button.js';
import { expectAccessible } from '../../support/accessibility.js';
import { captureErrors, mount, mountTemplate } from '../../support/fixture.js';
import { click, press } from '../../support/user.js';
import { box, captureWarnings, isShown, part } from '../support/shell.js';

const live = (alert) => alert.shadowRoot.querySelector('.live');
const icon = (alert) => alert.shadowRoot.querySelector('[role=img]');

describe('md-alert', () => {
  it('has a role, an icon and a colour for each severity', async () => {
    const alert = mount(
      '<md-alert headline="Title" dismissible>Text <md-button slot="actions" variant="text">Retry</md-button></md-alert>',
    );
    const looks = new Set();
    for (const [severity, role, name] of [
      ['info', 'status', 'Information'],
      ['success', 'status', 'Success'],
      ['warning', 'alert', 'Warning'],
      ['error', 'alert', 'Error'],
    ]) {
      alert.severity = severity;
      expect([live(alert).getAttribute('role'), icon(alert).getAttribute('aria-label')]).to.deep.equal([
        role,
        name,
      ]);
      looks.add(getComputedStyle(part(alert, 'container')).backgroundColor).add(icon(alert).innerHTML);
      await expectAccessible(alert);
    }
    expect(looks.size).to.equal(8);
  });

  it('is dismissed by click or key, unless that is cancelled, and then takes no room', async () => {
    const host = mountTemplate(
      '<div id="row" style="display: grid; gap: 20px"><md-alert id="alert" dismissible open="{{isOpen}}">Text</md-alert><div></div></div>',
      { isOpen: true },
    );
    const { alert, row } = host.$;
    const close = part(alert, 'dismiss');
    await close.updateComplete;
    alert.addEventListener('dismiss', (event) => event.preventDefault(), { once: true });
    await click(close);
    expect(host.isOpen).to.equal(true);
    close.focus();
    await press('Enter');
    expect([host.isOpen, box(row).height]).to.deep.equal([false, 0]);
    host.isOpen = true;
    expect(isShown(part(alert, 'container'))).to.equal(true);
  });

  it('is open by default, with no close button, and wraps long text', () => {
    const alert = mount(`<md-alert style="width: 200px" headline="<b>${'x'.repeat(80)}</b>">Text</md-alert>`);
    expect([isShown(alert), isShown(part(alert, 'dismiss')), alert.scrollWidth]).to.deep.equal([
      true,
      false,
      200,
    ]);
    expect(part(alert, 'headline').children).to.have.length(0);
  });

  it('takes other texts, and names mistakes', () => {
    const [warnings, errors] = [captureWarnings(), captureErrors()];
    const alert = mount(`<md-alert severity="danger" messages='{"info":"Hinweis","close":"Zu"}'></md-alert>`);
    expect(icon(alert).getAttribute('aria-label')).to.equal('Hinweis');
    expect(warnings.join()).to.include('severity="danger"');
    expect(errors.join()).to.include('"close"');
  });
});
