// Whether a value suits a property. It is laxer than TypeScript wherever the run time is.
import type TS from 'typescript';
import { ts } from '../../shared/typescript.js';

const MAX_DEPTH = 4;

/** Whether nothing is known of a value. `never` is also what `field = null` and `field = []` leave. */
export function isLoose({ flags }: TS.Type): boolean {
  return !!(flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never));
}

/** The members of a union, without null and undefined, and with a type parameter's constraint in its place. */
export function partsOf(checker: TS.TypeChecker, type: TS.Type): TS.Type[] {
  if (type.isUnion()) return type.types.flatMap((part) => partsOf(checker, part));
  if (type.flags & (ts.TypeFlags.Null | ts.TypeFlags.VoidLike | ts.TypeFlags.Never)) return [];
  if (!(type.flags & ts.TypeFlags.InstantiableNonPrimitive)) return [type];
  const constraint = checker.getBaseConstraintOfType(type);
  return constraint && constraint !== type ? partsOf(checker, constraint) : [checker.getAnyType()];
}

export function hasFlag(type: TS.Type, flag: TS.TypeFlags): boolean {
  return type.isIntersection() ? type.types.some((part) => hasFlag(part, flag)) : !!(type.flags & flag);
}

export const isText = (type: TS.Type): boolean => hasFlag(type, ts.TypeFlags.StringLike);
export const isNumber = (type: TS.Type): boolean =>
  hasFlag(type, ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike);
export const isBoolean = (type: TS.Type): boolean => hasFlag(type, ts.TypeFlags.BooleanLike);
export const isPrimitive = (type: TS.Type): boolean => isText(type) || isNumber(type) || isBoolean(type);
export const isDate = (type: TS.Type): boolean => type.getSymbol()?.name === 'Date';

/** Whether an attribute's text stays text in a property of this type. */
export function isTextType(type: TS.Type): boolean {
  return (type.isUnion() ? type.types : [type]).some((part) => isText(part) || isLoose(part));
}

function itemTypeOf(checker: TS.TypeChecker, type: TS.Type): TS.Type | undefined {
  if (type.getSymbol()?.name === 'Iterable') return checker.getTypeArguments(type as TS.TypeReference)[0];
  return checker.isArrayLikeType(type) ? type.getNumberIndexType() : undefined;
}

export function fitsEitherWay(checker: TS.TypeChecker, first: TS.Type, second: TS.Type, depth = 0): boolean {
  return fits(checker, first, second, depth) || fits(checker, second, first, depth);
}

/** An element promises less about a callback's arguments than the app knows, as with `(item: unknown) => …`. */
function fitsCallback(
  checker: TS.TypeChecker,
  given: TS.Signature,
  wanted: TS.Signature,
  depth: number,
): boolean {
  const typeOf = (signature: TS.Signature, index: number): TS.Type =>
    signature.getTypeParameterAtPosition(index);
  const count = Math.min(given.parameters.length, wanted.parameters.length);
  return (
    fits(checker, given.getReturnType(), wanted.getReturnType(), depth) &&
    [...Array(count).keys()].every((index) =>
      fitsEitherWay(checker, typeOf(wanted, index), typeOf(given, index), depth),
    )
  );
}

function fitsPart(checker: TS.TypeChecker, value: TS.Type, target: TS.Type, depth: number): boolean {
  if (isLoose(value) || checker.isTypeAssignableTo(value, target)) return true;
  // A field such as `size = 'small'` is any string to TypeScript, though it may only ever hold keywords.
  if (value.flags & ts.TypeFlags.String) return isText(target);
  if (value.flags & ts.TypeFlags.Number) return isNumber(target);
  // A template cannot name an enum, so it writes a member's value.
  if (value.isLiteral() && target.isLiteral()) return value.value === target.value;

  const [item, wantedItem] = [value, target].map((type) => itemTypeOf(checker, type));
  if (wantedItem) return !!item && fits(checker, item, wantedItem, depth);
  const [[given], [wanted]] = [value.getCallSignatures(), target.getCallSignatures()];
  if (wanted) return !!given && fitsCallback(checker, given, wanted, depth);

  if (isPrimitive(value) || isPrimitive(target) || item || given) return false;
  return target.getProperties().every((property) => {
    const own = value.getProperty(property.name);
    if (!own) return !!(property.flags & ts.SymbolFlags.Optional);
    return fits(checker, checker.getTypeOfSymbol(own), checker.getTypeOfSymbol(property), depth);
  });
}

/** Null and undefined always fit: any path may give them, and a child usually copes. */
export function fits(checker: TS.TypeChecker, value: TS.Type, target: TS.Type, depth = 0): boolean {
  const targets = partsOf(checker, target);
  if (depth > MAX_DEPTH || !targets.length || targets.some(isLoose)) return true;
  if (checker.isTypeAssignableTo(value, target)) return true;
  return partsOf(checker, value).every((part) =>
    targets.some((other) => fitsPart(checker, part, other, depth + 1)),
  );
}
