// Style sheets can be made and adopted, but style nothing.
import { fillIn, wrap } from './patch.js';

function escape(text: string): string {
  return String(text).replace(
    /^-?\d|[^\w\u0080-\uffff-]/g,
    (match) => `${match.slice(0, -1)}\\${match.charCodeAt(match.length - 1).toString(16)} `,
  );
}

/** A token list for the `part` attribute, borrowed from the classes of a spare element. */
function partsOf(element: Element): DOMTokenList {
  const holder = document.createElement('div');
  return new Proxy(holder.classList, {
    get(list, key) {
      holder.className = element.getAttribute('part') ?? '';
      const member: unknown = Reflect.get(list, key);
      if (typeof member !== 'function') return member;
      return (...args: unknown[]): unknown => {
        const result: unknown = member.apply(list, args);
        if (holder.className !== (element.getAttribute('part') ?? ''))
          element.setAttribute('part', holder.className);
        return result;
      };
    },
  });
}

/** As much of a canvas as `md-theme` needs to read a colour such as `teal`. */
function createColorReader(): object {
  let channels = [0, 0, 0, 1];
  return {
    get fillStyle(): string {
      const hex = channels.slice(0, 3).map((channel) => Math.round(channel).toString(16).padStart(2, '0'));
      return channels[3] === 1 ? `#${hex.join('')}` : `rgba(${channels.join(', ')})`;
    },
    set fillStyle(text: string) {
      const sample = document.createElement('i');
      sample.style.color = text;
      const numbers = sample.style.color && /^rgba?\((.*)\)$/.exec(getComputedStyle(sample).color)?.[1];
      if (numbers) channels = [...numbers.split(',').map(Number), 1].slice(0, 4);
    },
    fillRect() {},
    getImageData: () => ({ data: [...channels.slice(0, 3), channels[3] * 255] }),
  };
}

export function addStyles(): void {
  fillIn(globalThis, { CSS: { escape, supports: () => false } });
  // jsdom's own parser is slow, and refuses newer syntax.
  Object.assign(CSSStyleSheet.prototype, {
    replaceSync() {},
    async replace(this: CSSStyleSheet) {
      return this;
    },
  });

  const adopted = new WeakMap<object, CSSStyleSheet[]>();
  for (const { prototype } of [Document, ShadowRoot]) {
    fillIn(prototype, {
      get adoptedStyleSheets(): CSSStyleSheet[] {
        if (!adopted.has(this)) adopted.set(this, []);
        return adopted.get(this)!;
      },
      set adoptedStyleSheets(sheets: CSSStyleSheet[]) {
        adopted.set(this, [...sheets]);
      },
    });
  }

  fillIn(Element.prototype, {
    get part(): DOMTokenList {
      return partsOf(this as Element);
    },
    set part(text: DOMTokenList) {
      (this as Element).setAttribute('part', String(text));
    },
  });

  wrap(
    HTMLCanvasElement.prototype,
    'getContext',
    (getContext) =>
      function (type: '2d', options?: CanvasRenderingContext2DSettings) {
        return options?.willReadFrequently ? createColorReader() : getContext.call(this, type, options);
      },
  );
}
