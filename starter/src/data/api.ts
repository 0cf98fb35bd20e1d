import type { Problems } from '../../model/contact.ts';

/** A failed request, with a message fit to show. The status is 0 if no answer came. */
export class ApiError extends Error {
  status: number;
  problems: Problems;

  constructor(status: number, message: string, problems: Problems = {}) {
    super(message);
    this.status = status;
    this.problems = problems;
  }
}

/** Calls the API and gives its answer. It rejects only with an `ApiError`. */
export async function request<Answer>(method: string, path: string, body?: object): Promise<Answer> {
  const response = await fetch(`/api${path}`, {
    method,
    headers: body && { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(15_000),
  }).catch(() => {
    throw new ApiError(0, 'The server did not answer.');
  });
  // A proxy or a static host may answer with a page of its own.
  const answer = await response.json().catch(() => null);
  if (response.ok && answer) return answer;
  const fallback = response.ok
    ? 'The server sent no data.'
    : `The server answered with error ${response.status}.`;
  throw new ApiError(response.status, answer?.message ?? fallback, answer?.problems);
}
