/** A store that answers as a database server does: the answer is made now and arrives later. */
export function answeringLater(store) {
  const later = (answer) => new Promise((resolve) => setImmediate(() => resolve(answer)));
  return {
    get: (space, key) => later(store.get(space, key)),
    seek: (space, relation, key) => later(store.seek(space, relation, key)),
    write: (changes) => later(store.write(changes)),
    close: () => store.close(),
  };
}
