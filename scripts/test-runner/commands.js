const mediaFeatures = {
  colorScheme: 'prefers-color-scheme',
  reducedMotion: 'prefers-reduced-motion',
  forcedColors: 'forced-colors',
};

const connections = new WeakMap();

/** Stands in for the stock command, which drops `forcedColors` without a word. */
async function emulateMedia(page, payload) {
  if (!connections.has(page)) connections.set(page, await page.createCDPSession());
  await connections.get(page).send('Emulation.setEmulatedMedia', {
    media: payload.media ?? '',
    features: Object.entries(mediaFeatures).map(([key, name]) => ({ name, value: payload[key] ?? '' })),
  });
}

/** Evens out the drivers. What it leaves unanswered goes on to the runner's own commands. */
const commands = {
  name: 'golymer-commands',
  async executeCommand({ command, payload, session: { browser, id } }) {
    const is = (name, wanted) => browser.name === name && command === wanted;
    if (is('WebKit', 'send-keys')) await browser.keys(payload);
    else if (is('WebKit', 'set-viewport')) await browser.setViewport(payload);
    else if (is('Chrome', 'emulate-media')) await emulateMedia(browser.getPage(id), payload);
    else if (command === 'emulate-media') return false;
    else {
      // Firefox knows the space bar only as its character.
      if (is('Firefox', 'send-keys')) {
        for (const action of ['press', 'down', 'up']) if (payload[action] === 'Space') payload[action] = ' ';
      }
      return undefined;
    }
    return true;
  },
};

/** The runner puts its own commands before any configured plugin, and only a launcher sees the final list. */
export function withCommands(launcher) {
  const initialize = launcher.initialize.bind(launcher);
  launcher.initialize = (config, testFiles) => {
    config.plugins.unshift(commands);
    return initialize(config, testFiles);
  };
  return launcher;
}
