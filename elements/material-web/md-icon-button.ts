import { ReactiveElement } from '@lit/reactive-element';
import { MdIconButton } from '@material/web/iconbutton/icon-button.js';
import { enhanceButton } from './fixes/buttons.js';
import { bindFlag } from './fixes/flags.js';

export { MdIconButton };

bindFlag('md-icon-button', MdIconButton, 'selected', ['change']);
enhanceButton(MdIconButton);

// Material Web tells the form the button's value at every change, a dozen times as it is made. There is none by then.
const { requestUpdate } = MdIconButton.prototype;
MdIconButton.prototype.requestUpdate = function (...change) {
  (this.hasUpdated ? requestUpdate : ReactiveElement.prototype.requestUpdate).apply(this, change);
};
