// By hand, the least that a golymer element has to do: reflect, show and announce each change before the write returns.
const sheet = new CSSStyleSheet();
sheet.replaceSync(':host { display: block; }');
const template = document.createElement('template');
template.innerHTML = '<p><b> </b>: </p>';

class SmallBadge extends HTMLElement {
  static observedAttributes = ['label', 'count'];
  #paragraph = template.content.firstChild.cloneNode(true);
  #labelText = this.#paragraph.firstChild.firstChild;
  #countText = this.#paragraph.lastChild;
  #isLive = false;

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    root.append(this.#paragraph);
  }

  set label(label) {
    this.setAttribute('label', label);
    this.#labelText.data = label;
    this.#announce('label-changed', label);
  }
  set count(count) {
    this.setAttribute('count', count);
    this.#countText.data = `: ${count}`;
    this.#announce('count-changed', count);
  }

  connectedCallback() {
    this.#isLive = true;
  }

  // The steps never set an attribute, but the browser reports each reflection all the same.
  attributeChangedCallback() {}

  #announce(type, value) {
    if (!this.#isLive) return;
    const event = new CustomEvent(type);
    event.initCustomEvent(type, false, false, { value });
    this.dispatchEvent(event);
  }
}
customElements.define('small-badge', SmallBadge);
