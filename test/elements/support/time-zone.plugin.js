/** `set-time-zone` moves the page to a zone, or back for an empty one. It answers false if the driver cannot. */
export default {
  name: 'time-zone',
  async executeCommand({ command, payload, session }) {
    if (command !== 'set-time-zone') return undefined;
    try {
      await session.browser.getPage(session.id).emulateTimezone(payload || undefined);
      return true;
    } catch {
      return false;
    }
  },
};
