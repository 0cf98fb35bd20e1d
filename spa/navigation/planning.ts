// The first step of a navigation: every router has its say, until they agree on one address.
import { followers, type Follower } from './followers.js';
import { Redirect, Refusal, type Navigation, type Plan } from './navigation.js';

/** The followers that have guards to ask or code to load. */
export function planners(): Follower[] {
  return [...followers].filter((follower) => follower.prepare);
}

/** A promise to wait for while routes in the page's own markup may still be on their way. */
export function documentParsed(): Promise<unknown> | undefined {
  if (document.readyState !== 'loading' || !planners().length) return undefined;
  return new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve, { once: true }));
}

/** Follows redirects, and returns each router's plan for the address at their end. Throws a `Refusal` to stay. */
export async function planAll(navigation: Navigation): Promise<Plan[]> {
  const asked = navigation.url;
  // Of several calls in a row, only the last reaches the guards.
  await navigation.wait(documentParsed());
  navigation.applyQueryEdits();
  for (;;) {
    try {
      const plans: Plan[] = [];
      for (const follower of planners()) {
        if (followers.has(follower)) plans.push(await follower.prepare!(navigation));
      }
      // A call of `setQuery` meanwhile, or a redirect that dropped its keys, takes another round.
      if (!navigation.applyQueryEdits()) return plans;
    } catch (thrown) {
      if (navigation.signal.aborted) throw thrown;
      if (thrown instanceof Redirect) {
        navigation.url = thrown.url;
        if (thrown.by) navigation.redirects.push(thrown);
      } else if (thrown instanceof Refusal && navigation.kind === 'refresh') {
        // The address is already there, so a refusal holds back only the router that it came from.
        const { by } = navigation.redirects.splice(0)[0] ?? thrown;
        if (by) by.refusedHref = asked.href;
        navigation.url = asked;
        navigation.queryEdits.length = 0;
      } else {
        throw thrown;
      }
    }
  }
}
