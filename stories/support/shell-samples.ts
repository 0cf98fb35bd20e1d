import { html, type TemplateResult } from 'lit';

export const destinations = html`
  <md-nav-item href="#inbox" icon="inbox" badge="24" active>Inbox</md-nav-item>
  <md-nav-item href="#starred" icon="star">Starred</md-nav-item>
  <md-nav-item href="#chat" icon="chat_bubble" badge>Chat</md-nav-item>
  <md-nav-item href="#settings" icon="settings">Settings</md-nav-item>
`;

const sentences = [
  'The path leaves the harbour by the old customs house and climbs through gorse to the first headland.',
  'From there it keeps to the cliff for three miles, with one steep descent to a shingle cove.',
  'Turn inland at the lighthouse. The lane is sunken and shady, and comes out behind the church.',
];

/** Enough text to scroll. */
export function paragraphs(count: number): TemplateResult[] {
  return Array.from({ length: count }, (_, index) => html`<p>${sentences[index % sentences.length]}</p>`);
}

/** The edge of a pretend window. */
export const frame =
  'border: 1px solid var(--md-sys-color-outline-variant); border-radius: 12px; overflow: auto;';
