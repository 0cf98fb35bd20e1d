import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';

/** Repeats `check` until it stops throwing. */
export async function eventually(check, timeout = 30_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await delay(30);
    }
  }
}

/** Runs in the page: the text that is rendered in `root`, through shadow roots and slots, without icons. */
function shownText(root = document.body) {
  const read = (node) => {
    if (node instanceof Text) return node.data;
    if (!(node instanceof Element) || node.localName === 'md-icon') return '';
    const { display, visibility } = getComputedStyle(node);
    if (display === 'none' || visibility === 'hidden') return '';
    const assigned = node.assignedNodes?.() ?? [];
    const children = assigned.length ? assigned : [...(node.shadowRoot ?? node).childNodes];
    return ` ${children.map(read).join('')} `;
  };
  return read(root).replace(/\s+/g, ' ').trim();
}

/** A person at a browser tab, who finds things by role and name, and uses the real mouse and keyboard. */
export class User {
  /** Uncaught errors and console complaints. Failed requests are left out, as tests cause them on purpose. */
  errors = [];

  constructor(page, origin) {
    Object.assign(this, { page, origin });
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => {
      const isExpected = /^(Failed to load resource|WebSocket connection to|Lit is in dev mode)/;
      if (['error', 'warn'].includes(message.type()) && !isExpected.test(message.text())) {
        this.errors.push(message.text());
      }
    });
  }

  async visit(path) {
    await this.page.goto(this.origin + path);
  }

  find(role, name) {
    return this.page.locator(`::-p-aria([role="${role}"]${name ? `[name="${name}"]` : ''})`);
  }

  async click(role, name) {
    await this.find(role, name).click();
  }

  /** Replaces the text of a field. */
  async fill(name, text, role = 'textbox') {
    await this.click(role, name);
    await this.page.keyboard.press('a', { commands: ['SelectAll'] });
    await this.press('Backspace');
    await this.page.keyboard.type(text);
  }

  async press(key) {
    await this.page.keyboard.press(key);
  }

  /** Presses the browser's Back button, without waiting for a navigation that a guard may refuse. */
  async back() {
    await this.page.evaluate(() => history.back());
  }

  async text(role, name) {
    if (!role) return this.page.evaluate(shownText);
    return (await this.find(role, name).waitHandle()).evaluate(shownText);
  }

  async valueOf(name, role = 'textbox') {
    return (await this.find(role, name).waitHandle()).evaluate((input) => input.value);
  }

  sees(text, role, name) {
    return eventually(async () => {
      const shown = await this.text(role, name);
      assert.ok(shown.includes(text), `"${text}" is not in: ${shown}`);
    });
  }

  stopsSeeing(text, role, name) {
    return eventually(async () => {
      const shown = await this.text(role, name);
      assert.ok(!shown.includes(text), `"${text}" is still in: ${shown}`);
    });
  }

  isAt(path) {
    return eventually(async () =>
      assert.equal(await this.page.evaluate(() => location.href), this.origin + path),
    );
  }

  async hasFocusOn(role, name) {
    const element = await this.find(role, name).waitHandle();
    await eventually(async () =>
      assert.ok(await element.evaluate((node) => node.matches(':focus')), `${name} has no focus`),
    );
  }
}
