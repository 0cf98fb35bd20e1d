import { RouteList, Router, type Route, type RouteParams } from 'golymer/spa';

type Same<A, B> = [A, keyof A] extends [B, keyof B] ? ([B] extends [A] ? true : false) : false;

export const patterns: [
  Same<RouteParams<'/people/{id}'>, { id: string }>,
  Same<RouteParams<'/teams/:team/people/{id}/*'>, { team: string; id: string }>,
  Same<RouteParams<'/files/{name}.{type}'>, { name: string; type: string }>,
  Same<RouteParams<':name.json'>, { name: string }>,
  Same<keyof RouteParams<'/v1:batch'>, never>,
  Same<RouteParams<string>, Record<string, string>>,
] = [true, true, true, true, true, true];

const router = new Router({ base: '/app', mode: 'hash' });
router.handle('/people/{id}', async ({ params, query, signal }) => {
  await fetch(params.id.toUpperCase() + query.get('tab'), { signal });
  // @ts-expect-error The pattern has no such param.
  return params.name;
});
router.handle('/teams/:team', (route: Route) => route.path);

// @ts-expect-error There are two modes.
new Router({ mode: 'memory' });

export const outcome: Promise<boolean> = router.navigate('people/1', { replace: true });
export const segment: string | undefined = new RouteList().tail?.path;
