function isPrimitive(value: unknown): boolean {
  return value !== Object(value);
}

/** Whether a model's value stands for an option's. Objects match by identity, and `2` matches `"2"`. */
export function isSameChoice(model: unknown, value: unknown): boolean {
  if (model === value) return true;
  return model != null && isPrimitive(model) && isPrimitive(value) && String(model) === String(value);
}

/** An option's value for the model. A bound one may be a number, while the model holds text. */
export function choiceFor(model: unknown, value: unknown): unknown {
  return typeof model === 'string' && isPrimitive(value) ? String(value ?? '') : value;
}

/** Reads several values from text: a JSON array, or a list with commas. */
export function parseValues(text: string): (string | number)[] {
  try {
    const parsed: unknown = JSON.parse(text);
    if (Array.isArray(parsed)) return parsed;
  } catch {
    // It is a plain list.
  }
  return text
    .split(',')
    .map((value) => value.trim())
    .filter(Boolean);
}
