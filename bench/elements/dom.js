const sheet = new CSSStyleSheet();
sheet.replaceSync(':host { display: block; }');
const template = document.createElement('template');
template.innerHTML = '<p><b> </b>: </p>';

class SmallBadge extends HTMLElement {
  static observedAttributes = ['label', 'count'];
  #paragraph = template.content.firstChild.cloneNode(true);

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    root.append(this.#paragraph);
  }

  set label(label) {
    this.setAttribute('label', label);
  }
  set count(count) {
    this.setAttribute('count', count);
  }

  attributeChangedCallback(name, _, value) {
    if (name === 'label') this.#paragraph.firstChild.firstChild.data = value;
    else this.#paragraph.lastChild.data = `: ${value}`;
  }
}
customElements.define('small-badge', SmallBadge);
