import { openSite, route } from './site.js';

const ROUTES = [
  route('/', 'Home'),
  route('/login', 'Login'),
  route('/a', 'A', 'guard="[[guard]]"'),
  route('/p/{id}', 'P[[route.params.id]]', 'guard="[[guard]]"'),
  route('/edit', '<input>Edit', 'leave="[[leave]]"'),
].join('');

/** An app whose `guard` and `leave` the test can swap. */
export async function openApp(address = '/', attributes = '', hooks = {}) {
  const site = await openSite(address);
  const app = { site, guard: () => true, leave: () => true, failures: [], ...hooks };
  site.document.addEventListener('route-error', (event) => {
    event.preventDefault();
    app.failures.push(event.detail);
  });
  const members = { guard: (...args) => app.guard(...args), leave: (...args) => app.leave(...args) };
  site.host = site.kit.mountHost(`<spa-router ${attributes}>${ROUTES}</spa-router>`, members);
  app.router = site.find('spa-router');
  await site.idle();
  return app;
}
