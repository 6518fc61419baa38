import ts from 'typescript';

/** Whether a game takes a value of some type from us, or hands one to us. */
export type Use = 'reads' | 'writes';

const opposite = (use: Use): Use => (use === 'reads' ? 'writes' : 'reads');
const isOptional = (member: ts.Symbol) => !!(member.flags & ts.SymbolFlags.Optional);
const isReadonly = ({ valueDeclaration }: ts.Symbol) =>
  !!valueDeclaration && !!(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Readonly);
const objectsIn = (type: ts.Type) =>
  (type.isUnion() ? type.types : [type]).filter((part) => part.flags & ts.TypeFlags.Object || part.isIntersection());

/**
 * Makes a function that lists how a type of today fails code that was written for a released one. Assignability alone
 * would pass a removed option or parameter, a narrowed parameter of a method and `any`, so it walks both types as well.
 */
export function createComparer(checker: ts.TypeChecker, handles: string[]) {
  const isHandle = ({ symbol }: ts.Type) => handles.includes(symbol?.name);
  const comparing: [ts.Type, ts.Type][] = [];
  const fits = (old: ts.Type, now: ts.Type, use: Use) =>
    use === 'reads' ? checker.isTypeAssignableTo(now, old) : checker.isTypeAssignableTo(old, now);
  const typeOf = (symbol: ts.Symbol) => checker.getTypeOfSymbol(symbol);
  const isRequired = ({ valueDeclaration }: ts.Symbol) =>
    !checker.isOptionalParameter(valueDeclaration as ts.ParameterDeclaration);

  function compareCall(old: ts.Signature, now: ts.Signature, use: Use, path: string): string[] {
    const breaks = old.parameters.flatMap((parameter, i) => {
      const at = `${path}(${parameter.name})`;
      return now.parameters[i]
        ? compare(typeOf(parameter), typeOf(now.parameters[i]), opposite(use), at)
        : `${at} is gone`;
    });
    // We may pass more to a game's callback, but may not ask more of its calls.
    const required =
      use === 'reads' ? now.parameters.slice(old.parameters.filter(isRequired).length).filter(isRequired) : [];
    breaks.push(...required.map(({ name }) => `${path}(${name}) is now required`));
    const isResultIgnored = use === 'reads' && old.getReturnType().flags & ts.TypeFlags.Void;
    return isResultIgnored
      ? breaks
      : [...breaks, ...compare(old.getReturnType(), now.getReturnType(), use, `${path}()`)];
  }

  function compareMembers(old: ts.Type, now: ts.Type, use: Use, path: string): string[] {
    const breaks = old.getProperties().flatMap((member) => {
      const [today, at] = [now.getProperty(member.name), `${path}.${member.name}`];
      if (!today) return `${at} is gone`;
      // Inherited from an engine's class or a built-in type, which is not ours to change.
      if (member.valueDeclaration && member.valueDeclaration === today.valueDeclaration) return [];
      if (isReadonly(today) && !isReadonly(member)) return `${at} is now read-only`;
      return compare(typeOf(member), typeOf(today), use, at);
    });
    const wasRequired = ({ name }: ts.Symbol) => old.getProperty(name) && !isOptional(old.getProperty(name)!);
    const required = use === 'writes' ? now.getProperties().filter((key) => !isOptional(key) && !wasRequired(key)) : [];
    return [...breaks, ...required.map(({ name }) => `${path}.${name} is now required`)];
  }

  function compareObjects(old: ts.Type, now: ts.Type, use: Use, path: string): string[] {
    const [oldItem, item] = [old.getNumberIndexType(), now.getNumberIndexType()];
    if (oldItem) return item ? compare(oldItem, item, use, `${path}[]`) : [];
    const calls = [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) =>
      checker.getSignaturesOfType(old, kind).flatMap((call) => {
        const overloads = checker.getSignaturesOfType(now, kind).map((today) => compareCall(call, today, use, path));
        return overloads.find(({ length }) => !length) ?? overloads[0] ?? `${path} cannot be called`;
      }),
    );
    return [...calls, ...compareMembers(old, now, use, path)];
  }

  function compare(old: ts.Type, given: ts.Type, use: Use, path: string): string[] {
    const now = given.isTypeParameter() ? (given.getConstraint() ?? checker.getUnknownType()) : given;
    if (old === now || comparing.some(([a, b]) => a === old && b === now)) return [];
    if (now.flags & ts.TypeFlags.Any) return [`${path} is now any`];
    // A game cannot write a handle's members, so a parameter may ask for fewer of them than the handle has.
    if (use === 'writes' && isHandle(old) && fits(old, now, use)) return [];
    comparing.push([old, now]);
    const [oldParts, parts] = [objectsIn(old), objectsIn(now)];
    const breaks = oldParts.flatMap((part) => {
      const isOnly = oldParts.length === 1 && parts.length === 1;
      const match = parts.find((today) => isOnly || fits(part, today, use) || fits(part, today, opposite(use)));
      return match && match !== part ? compareObjects(part, match, use, path) : [];
    });
    comparing.pop();
    if (breaks.length || fits(old, now, use)) return breaks;
    return [
      `${path} ${use === 'reads' ? 'gives' : 'takes'} ${checker.typeToString(now)}, not ${checker.typeToString(old)}`,
    ];
  }
  return compare;
}
