import type { Plan } from '../plan/types.js';
import { findDescriptor } from '../support/objects.js';
import { warn } from './warn.js';

/** A template under inspection, with what its names resolve against. */
export class Subject {
  /** @param host An element, its class's prototype, or the model of stamp(). */
  constructor(
    readonly label: string,
    readonly plan: Plan,
    readonly host: object,
    readonly variables: readonly string[],
  ) {}

  warn(message: string): void {
    warn(this.label, message);
  }

  /** The host's member that a name stands for, unless a variable hides it. */
  member(name: string): PropertyDescriptor | undefined {
    return this.variables.includes(name) ? undefined : findDescriptor(this.host, name);
  }

  /** Whether a name stands for something that every element has, and the author has not declared. */
  isInherited(name: string, Base: { prototype: object } = HTMLElement): boolean {
    const [own, base] = [this.member(name), findDescriptor(Base.prototype, name)];
    return !!own && !!base && own.value === base.value && own.get === base.get;
  }

  /** Whether a name is a variable or one of the author's members. */
  isDeclared(name: string): boolean {
    return this.variables.includes(name) || (!!this.member(name) && !this.isInherited(name));
  }
}
