// A flare file with large pictures does not fit in the journal. There it may name the pictures that the database has already.
// A data URL is found between the file's quotes, since a regular expression may run out of stack on megabytes.

const REFERENCE_PREFIX = 'stored-picture:';

const isPicture = (part: string): boolean => part.startsWith('data:') && part.length > 1000 && !part.endsWith('\\');

/** Enough to tell a picture from the others of its flare: its length, and some of its middle and of its end. */
function referenceTo(picture: string): string {
  const middle = picture.length >> 1;
  return `${REFERENCE_PREFIX}${picture.length}:${picture.slice(middle, middle + 40)}${picture.slice(-40)}`;
}

const mapParts = (text: string, change: (part: string) => string): string => text.split('"').map(change).join('"');

/** The data URLs in a flare file. */
export const picturesOf = (text: string): string[] => text.split('"').filter(isPicture);

/** A flare file with a reference in place of each of the `stored` pictures that a reference can tell apart. */
export const withReferences = (text: string, stored: string[]): string =>
  mapParts(text, (part) => {
    if (!stored.includes(part)) return part;
    const reference = referenceTo(part);
    return stored.some((other) => other !== part && referenceTo(other) === reference) ? part : reference;
  });

/** Undoes `withReferences`, with the pictures of a stored flare file. */
export const withPictures = (text: string, storedText = ''): string =>
  mapParts(text, (part) => {
    if (!part.startsWith(REFERENCE_PREFIX)) return part;
    return picturesOf(storedText).find((picture) => referenceTo(picture) === part) ?? part;
  });
