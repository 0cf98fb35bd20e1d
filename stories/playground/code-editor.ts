import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';

const token =
  /(?<comment>(?<!:)\/\/.*|\/\*[^]*?\*\/)|(?<binding>\[\[.*?\]\]|\{\{.*?\}\})|(?<text>'[^'\n]*')|(?<tag><\/?[a-z][\w-]*)|(?<keyword>\b(?:import|from|export|class|extends|static|get|const|let|return|function|new|if|else|this|async|await)\b(?![=-]))|\w+|[^]/g;

/** A line in pieces of one colour each. */
function colour(line: string): { kind: string; text: string }[] {
  const pieces: { kind: string; text: string }[] = [];
  for (const { 0: text, groups = {} } of line.matchAll(token)) {
    const kind = Object.keys(groups).find((name) => groups[name]) ?? '';
    const last = pieces.at(-1);
    if (last?.kind === kind) last.text += text;
    else pieces.push({ kind, text });
  }
  return pieces;
}

/** A textarea with no ink of its own, over a coloured copy of its text. Tab leaves it, as it leaves any field. */
class CodeEditor extends GolymerElement {
  static is = 'code-editor';

  // prettier-ignore
  static template = html`
    <div class="sheet">
      <ol aria-hidden="true">
        <template is="dom-repeat" items="[[lines]]" as="line">
          <li><template is="dom-repeat" items="[[colour(line)]]" as="piece"><span class="[[piece.kind]]">[[piece.text]]</span></template></li>
        </template>
      </ol>
      <textarea id="box" aria-label="Code" value="{{value}}" on-keydown="keepIndent" spellcheck="false" autocapitalize="off"></textarea>
    </div>
  `;

  static styles = css`
    :host {
      display: block;
      overflow: auto;
      direction: ltr;
      background: var(--md-sys-color-surface-container);
    }
    :host(:focus-within) {
      outline: 2px solid var(--md-sys-color-primary);
    }
    .sheet {
      position: relative;
      min-height: 100%;
    }
    ol,
    textarea {
      box-sizing: border-box;
      margin: 0;
      padding: 12px 12px 12px 3.75em;
      font:
        0.8125rem / 1.25rem ui-monospace,
        Menlo,
        Consolas,
        'Liberation Mono',
        monospace;
      overflow-wrap: anywhere;
    }
    li {
      min-height: 1.25rem;
    }
    li::marker {
      color: var(--md-sys-color-outline);
    }
    span {
      white-space: pre-wrap;
    }
    textarea {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
      overflow: hidden;
      border: 0;
      outline: 0;
      background: none;
      color: transparent;
      caret-color: var(--md-sys-color-on-surface);
      resize: none;
    }
    .comment {
      color: var(--md-sys-color-outline);
    }
    .binding {
      color: light-dark(#a3180f, #ffb4ab);
    }
    .text {
      color: light-dark(#1b6b2f, #8fd99b);
    }
    .tag {
      color: light-dark(#0b57d0, #a8c7fa);
    }
    .keyword {
      color: light-dark(#7a2fbf, #dab9ff);
    }
  `;

  value = '';
  box?: HTMLTextAreaElement;

  get lines(): string[] {
    return this.value.split('\n');
  }

  colour(line: string): ReturnType<typeof colour> {
    return colour(line);
  }

  keepIndent(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    const line = this.value.slice(0, this.box!.selectionStart).split('\n').at(-1)!;
    // Unlike a write to the value, this can be undone.
    if (document.execCommand('insertText', false, `\n${line.match(/^ */)![0]}`)) event.preventDefault();
  }
}
define(CodeEditor);

declare global {
  interface HTMLElementTagNameMap {
    'code-editor': CodeEditor;
  }
}
