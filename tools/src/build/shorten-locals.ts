const LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** What follows a type of GLSL, built in or a struct, or a keyword of WGSL; and a parameter of WGSL. */
const DECLARED =
  /(?<=\b(?:float|u?int|bool|[biu]?vec\d|mat\d|[iu]?sampler\w+|[A-Z][a-z]\w*|let|var|const) )\w+(?=[=:;,)[])|(?<=[(,)])[a-z]\w*(?=:)/g;

/** A directive, an attribute or a member is matched whole, so that no name in it is taken for a variable. */
const NAME = /#.*|@\w+\(.*?\)|\.\w+|\w+/g;

/** Gives each variable of one function a letter that the function does not use otherwise. */
function shortenIn(code: string): string {
  const declared = new Set(code.match(DECLARED));
  // One that shares its name with a function keeps it.
  for (const name of code.match(/\w+(?=\()/g) ?? []) declared.delete(name);
  const kept = new Set(code.match(NAME)?.filter((name) => !declared.has(name)));
  const free = LETTERS.filter((letter) => !kept.has(letter));
  if (declared.size > free.length) return code;
  const letters = new Map([...declared].map((name, i) => [name, free[i]]));
  return code.replace(NAME, (name) => letters.get(name) ?? name);
}

/** Where the block that opens at `start` has closed. */
function endOfBlock(code: string, start: number): number {
  for (let at = start, depth = 0; at < code.length; at++) {
    if (code[at] === '{') depth++;
    if (code[at] === '}' && !--depth) return at + 1;
  }
  throw new Error(`A shader's block is not closed: ${code.slice(start, start + 80)}`);
}

/**
 * Shortens the names of parameters and local variables in GLSL or WGSL that has no spare white space. It goes by names and
 * not by scopes, so a function that reads a global and has a local of the same name no longer compiles.
 */
export function shortenLocals(code: string): string {
  // A function's parameters, and the start of its body. Those of its statements are passed over with it.
  const head = /(?<=\w \w+)\([^;{}#]*\)(?:->[^;{}]+)?\{/g;
  let shortened = '';
  let end = 0;
  for (let found = head.exec(code); found; found = head.exec(code)) {
    shortened += code.slice(end, found.index);
    end = head.lastIndex = endOfBlock(code, head.lastIndex - 1);
    shortened += shortenIn(code.slice(found.index, end));
  }
  return shortened + code.slice(end);
}
