import { WebdriverLauncher } from '@web/test-runner-webdriver';
import { findWebKit } from '../browsers/webkit.js';

/** WebDriver's code points for the key names that Puppeteer takes. */
const namedKeys = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Meta: '\uE03D',
  ...Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`F${n + 1}`, String.fromCharCode(0xe031 + n)])),
};

function keyValue(key) {
  const value = namedKeys[key] ?? key.replace(/^(Key|Digit)(?=.$)/, '');
  if ([...value].length !== 1) throw new Error(`The WebKit launcher knows no key "${key}".`);
  return key.startsWith('Key') ? value.toLowerCase() : value;
}

/** Runs WebKitGTK's driver, and adds what the stock launcher lacks: held keys and a viewport size. */
class WebKitLauncher extends WebdriverLauncher {
  #start = findWebKit();
  #stopDriver;

  async initialize(config) {
    const { port, stop } = await this.#start();
    this.options.port = port;
    this.#stopDriver = stop;
    await super.initialize(config);
    this.name = 'WebKit';
  }

  async stop() {
    await super.stop();
    this.#stopDriver?.();
  }

  async startSession(id, url) {
    await this.ensureManagerInitialized();
    await this.driver.releaseActions();
    await this.setViewport({ width: 800, height: 600 });
    // The stock launcher leaves this rejection unhandled, which ends the whole run. A page that never starts fails alone.
    this.driverManager
      .startSession(id, url)
      .catch((error) => console.error(`WebKit could not open ${url}:`, error));
  }

  /** The driver sizes only the window, so this adds what the window's frame takes. */
  async setViewport({ width, height }) {
    const measure = () => this.driver.execute('return [innerWidth, innerHeight, outerWidth, outerHeight]');
    let [innerWidth, innerHeight, outerWidth, outerHeight] = await measure();
    if (innerWidth === width && innerHeight === height) return;
    await this.driver.setWindowRect(
      null,
      null,
      width + outerWidth - innerWidth,
      height + outerHeight - innerHeight,
    );
    for (let attempt = 0; attempt < 100; attempt++) {
      [innerWidth, innerHeight] = await measure();
      if (innerWidth === width && innerHeight === height) return;
      await this.driver.pause(20);
    }
    throw new Error(`WebKit's viewport is ${innerWidth}x${innerHeight}, and cannot be ${width}x${height}.`);
  }

  async keys({ type, press, down, up }) {
    const stroke = (key) => ['keyDown', 'keyUp'].map((type) => ({ type, value: keyValue(key) }));
    let actions;
    if (type !== undefined) actions = [...type].flatMap(stroke);
    else if (press !== undefined) actions = stroke(press);
    else actions = [{ type: down === undefined ? 'keyUp' : 'keyDown', value: keyValue(down ?? up) }];
    if (actions.length) await this.driver.performActions([{ type: 'key', id: 'keyboard', actions }]);
  }
}

export function webkitLauncher() {
  return new WebKitLauncher({
    hostname: '127.0.0.1',
    logLevel: 'silent',
    capabilities: { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true },
  });
}
